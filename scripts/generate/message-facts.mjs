/** What the product's own code knows of each message: its clause and purpose, and whether it is traced. */
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { build } from "esbuild";

const SOURCE = `
  export { isTraced } from "@vgcs/protocol";
  export { describeMessage } from "./packages/report/src/ladder/catalogue";`;

export async function loadMessageFacts(root) {
  const stdin = { contents: SOURCE, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "node", write: false });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}
