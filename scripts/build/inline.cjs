/**
 * `import text from "./page.browser.ts?text"` gives that file bundled for a browser, as a string. So do `.css`, `.html`
 * and `.svg` files. This module is both the esbuild plugin and the Jest transformer that do it.
 */
const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { randomUUID } = require("node:crypto");
const { buildSync } = require("esbuild");

/** `took` is given esbuild's account of the files in a bundle. */
function textOf(path, took = () => {}) {
  if (!/\.(ts|css)$/.test(path)) return readFileSync(path, "utf8");
  const options = { entryPoints: [path], bundle: true, minify: true, write: false, target: "es2022" };
  const absWorkingDir = resolve(__dirname, "../..");
  const { metafile, outputFiles } = buildSync({
    ...options,
    absWorkingDir,
    metafile: true,
    loader: { ".svg": "dataurl" },
  });
  took(metafile);
  return outputFiles[0].text;
}

module.exports = {
  plugin: (took) => ({
    name: "inline",
    setup(build) {
      build.onResolve({ filter: /\?text$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.replace(/\?text$/, "")),
        suffix: "?text",
      }));
      build.onLoad({ filter: /\.(browser\.ts|css|html|svg)$/ }, ({ path, suffix }) =>
        suffix === "?text" ? { contents: textOf(path, took), loader: "text" } : undefined,
      );
    },
  }),
  process: (_source, path) => ({ code: `module.exports = ${JSON.stringify(textOf(path))};` }),
  // Jest would not notice a change in a file that the browser code imports.
  getCacheKey: () => randomUUID(),
};
