// Writes packages/protocol/src/generated from proto/. With --check it only compares, and fails on a difference.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateCode } from "./generate/code.mjs";
import { readProto } from "./generate/proto.mjs";

const root = join(import.meta.dirname, "..");
const folder = join(root, "packages/protocol/src/generated");
const wanted = await generateCode(readProto(join(root, "proto")));

mkdirSync(folder, { recursive: true });
const present = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
const stale = [...new Set([...wanted.keys(), ...present.keys()])].filter(
  (name) => wanted.get(name) !== present.get(name),
);

if (!process.argv.includes("--check")) {
  for (const name of stale) {
    if (wanted.has(name)) writeFileSync(join(folder, name), wanted.get(name));
    else rmSync(join(folder, name));
  }
} else if (stale.length > 0) {
  console.error(`The generated code differs from proto/ in ${stale.join(", ")}. Run: npm run generate`);
  process.exitCode = 1;
}
