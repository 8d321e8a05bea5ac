/**
 * `import text from "./page.browser.ts?text"` gives that file bundled for a browser, as a string. So do `.css`, `.html`
 * and `.svg` files. This module is both the esbuild plugin and the Jest transformer that do it.
 */
const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { randomUUID } = require("node:crypto");
const { buildSync } = require("esbuild");

function textOf(path) {
  if (!/\.(ts|css)$/.test(path)) return readFileSync(path, "utf8");
  const options = { entryPoints: [path], bundle: true, minify: true, write: false, target: "es2022" };
  return buildSync({ ...options, loader: { ".svg": "dataurl" } }).outputFiles[0].text;
}

module.exports = {
  plugin: {
    name: "inline",
    setup(build) {
      build.onResolve({ filter: /\?text$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.replace(/\?text$/, "")),
        suffix: "?text",
      }));
      build.onLoad({ filter: /\.(browser\.ts|css|html|svg)$/ }, ({ path, suffix }) =>
        suffix === "?text" ? { contents: textOf(path), loader: "text" } : undefined,
      );
    },
  },
  process: (_source, path) => ({ code: `module.exports = ${JSON.stringify(textOf(path))};` }),
  // Jest would not notice a change in a file that the browser code imports.
  getCacheKey: () => randomUUID(),
};
