/** Runs TypeScript of the repository inside a generator. */
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { build } from "esbuild";

/** Gives the exports of a module with these `contents`, whose imports are resolved from `root`. */
export async function loadSource(root, contents) {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "node", write: false });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}
