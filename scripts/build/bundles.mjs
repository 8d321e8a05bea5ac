/** The esbuild bundles in dist/. */
import { chmodSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { build } from "esbuild";
import inline from "./inline.cjs";
import { noticesText } from "./notices.mjs";
import { root, sourcesIn, whenStale } from "./stamps.mjs";

export const common = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
  // `import()` works neither in a script with cached bytecode nor under Jest, so it becomes a late `require`.
  supported: { "dynamic-import": false },
  metafile: true,
  // The first two are installed with the package; the others are native add-ons that `sctp` and `ws` do without.
  external: ["libsql", "testcontainers", "raw-socket", "bufferutil", "utf-8-validate"],
};

const GATEWAYS = "dist/roles/gateways.js";

/** Few networks have a link with a gateway, so no bundle that hosts an element holds that code. It is loaded late. */
const gatewaysApart = (outfile) => ({
  name: "gateways-apart",
  setup(bundler) {
    const path = `./${posix.relative(posix.dirname(outfile), GATEWAYS)}`;
    bundler.onResolve({ filter: /^\.\/gateways$/ }, ({ importer }) =>
      basename(importer) === "load-gateways.ts" ? { path, external: true } : undefined,
    );
  },
});

/** Each entry is built by itself, so that an error in one leaves the others usable. `took` gets each metafile. */
async function bundleAll(entries, took = () => {}) {
  const results = await Promise.allSettled(
    entries.map(async ({ entry, outfile, finish, ...options }) => {
      const plugins = [inline.plugin(took), gatewaysApart(outfile)];
      took((await build({ ...common, plugins, entryPoints: [entry], outfile, ...options })).metafile);
      finish?.(join(root, outfile));
    }),
  );
  for (const { status, reason } of results) if (status === "rejected" && !reason.errors) throw reason;
  return results.every(({ status }) => status === "fulfilled");
}

const workersIn = (folder, to) =>
  sourcesIn(folder)
    .filter((path) => path.endsWith(".worker.ts"))
    .map((entry) => ({ entry, outfile: `${to}/${basename(entry, ".ts")}.js` }));

const roles = () =>
  sourcesIn("packages")
    .filter((path) => path.startsWith("packages/runtime/src/roles/"))
    .map((entry) => ({
      entry,
      // Less to read at each start. Names stay, for stack traces.
      minifyWhitespace: true,
      lineLimit: 160,
      // prom-client is large, and most elements are never scraped, so it has a bundle of its own beside these.
      external: [...common.external, "./metrics"],
      define: { "process.env.NODE_ENV": '"production"' },
      outfile: `dist/roles/${basename(entry, ".ts")}.js`,
      banner: { js: "(function (require, module, exports, __filename, __dirname) {" },
      footer: { js: "})" },
    }));

const product = () => [
  {
    entry: "packages/cli/src/main.ts",
    outfile: "dist/vgcs.js",
    banner: { js: "#!/usr/bin/env node" },
    finish: (path) => chmodSync(path, 0o755),
  },
  { entry: "packages/runner/src/library/index.ts", outfile: "dist/index.js" },
  { entry: "packages/runtime/src/boot.ts", outfile: "dist/element.js" },
  { entry: "packages/runtime/src/metrics.ts", outfile: "dist/roles/metrics.js" },
  { entry: "packages/runtime/src/gateways/index.ts", outfile: GATEWAYS, minifyWhitespace: true, lineLimit: 160 },
  ...roles(),
  ...workersIn("packages", "dist"),
];

export const buildProduct = () =>
  whenStale("product", ["packages"], async () => {
    const metafiles = [];
    const complete = await bundleAll(product(), (metafile) => metafiles.push(metafile));
    writeFileSync(join(root, "THIRD-PARTY-NOTICES"), noticesText(root, metafiles));
    return complete;
  });

export const buildBenchmarks = () =>
  whenStale("bench", ["packages", "bench"], () =>
    bundleAll([{ entry: "bench/main.ts", outfile: "dist/bench/main.js" }, ...workersIn("bench", "dist/bench")]),
  );
