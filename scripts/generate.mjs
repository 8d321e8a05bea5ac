/** Writes the generated code and pages. With --check it only compares, and fails on a difference. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { busyMobilePage } from "./generate/busy-mobile-page.mjs";
import { generateCode } from "./generate/code.mjs";
import { configPage } from "./generate/config-page.mjs";
import { readTypes } from "./generate/json-types.mjs";
import { loadMessageFacts } from "./generate/message-facts.mjs";
import { messagesPage } from "./generate/messages-page.mjs";
import { readProto } from "./generate/proto.mjs";
import { topologyType } from "./generate/topology-type.mjs";
import { tracePage } from "./generate/trace-page.mjs";

const root = join(import.meta.dirname, "..");
const DOCUMENTED = [
  "packages/protocol/src/index.ts",
  "packages/element/src/index.ts",
  "packages/testbed/src/index.ts",
  "packages/runtime/src/config.ts",
];

/**
 * Makes a folder hold exactly the wanted files or, with --check, reports those that differ. A `shared` folder keeps its
 * other files.
 */
function update(folder, wanted, { shared = false } = {}) {
  const path = (name = "") => join(root, folder, name);
  const names = (existsSync(path()) ? readdirSync(path()) : []).filter((name) => !shared || wanted.has(name));
  const present = new Map(names.map((name) => [name, readFileSync(path(name), "utf8")]));
  const stale = [...new Set([...wanted.keys(), ...names])].filter((name) => wanted.get(name) !== present.get(name));

  if (!process.argv.includes("--check")) {
    mkdirSync(path(), { recursive: true });
    for (const name of stale) {
      if (wanted.has(name)) writeFileSync(path(name), wanted.get(name));
      else rmSync(path(name));
    }
  } else if (stale.length > 0) {
    console.error(`${folder} differs from its sources in ${stale.join(", ")}. Run: npm run generate`);
    process.exitCode = 1;
  }
}

const proto = readProto(join(root, "proto"));
// The codec comes first, because the pages are made from code that imports it.
update("packages/protocol/src/generated", await generateCode(proto));
update("packages/inputs/src/generated", new Map([["topology-input.ts", await topologyType(root)]]));

const types = readTypes(root, DOCUMENTED);
update(
  "docs/reference",
  new Map([
    ["messages.md", messagesPage(proto, await loadMessageFacts(root))],
    ["trace.md", tracePage(types)],
    ["config.md", configPage(types)],
  ]),
);
update("docs", new Map([["busy-mobile.md", await busyMobilePage(root)]]), { shared: true });
