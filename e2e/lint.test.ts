/** Each check of `npm run lint` that holds the design refuses what it is there to refuse. */
import { appendFileSync, cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { folderWith, ROOT, startCommand } from "./support/command";

/** A copy of the repository with lines added to some files. Its packages import each other, and not the originals. */
function copyWith(additions: Record<string, string>): string {
  const copy = folderWith();
  const filter = (path) => ![".git", "node_modules", "dist", "vgcs-out"].includes(basename(path));
  cpSync(ROOT, copy, {
    recursive: true,
    filter: (path) => path === ROOT || path.includes("/packages/inputs/node_modules") || filter(path),
  });
  mkdirSync(join(copy, "node_modules/@vgcs"), { recursive: true });
  const link = (from, to, names) => names.forEach((name) => symlinkSync(join(from, name), join(copy, to, name)));
  link(
    join(ROOT, "node_modules"),
    "node_modules",
    readdirSync(join(ROOT, "node_modules")).filter((name) => name !== "@vgcs"),
  );
  link(join(copy, "packages"), "node_modules/@vgcs", readdirSync(join(copy, "packages")));
  for (const [file, text] of Object.entries(additions)) appendFileSync(join(copy, file), `${text}\n`);
  return copy;
}

const tool = (cwd: string, name: string, ...args: string[]) =>
  startCommand(cwd, join(ROOT, "node_modules/.bin", name), args).ended;

test("ESLint keeps I/O, clocks, chance and other elements out of an element", async () => {
  const refused = [
    'export { readFileSync } from "fs";',
    'export { connect } from "node:net";',
    'import "timers/promises";',
    'export * from "ws";',
    'export const fs = await import("fs");',
    'export const fs = require("fs");',
    'export { Bss } from "../../bss/src";',
    'export { Bss } from "./../../../packages/bss/src/index";',
    'export { Bss } from "@vgcs/bss";',
    'export type { Testbed } from "@vgcs/testbed";',
    "export const now = Date.now();",
    "export const now = globalThis.Date.now();",
    'export const now = globalThis["Da" + "te"];',
    "export const { setTimeout: later } = global;",
    "export const now = performance.now();",
    "export const now = new Intl.DateTimeFormat().format();",
    "export const chance = Math.random();",
    'export const chance = Math["random"]();',
    "export const { random } = Math;",
  ].map((text) => ["msc", text]);
  const inFoundations = [
    ["gsm", "export const now = new Date();"],
    ["element", 'export { randomBytes } from "node:crypto";'],
  ];
  const allowed = [
    ["msc", 'export { Msc } from "../src/index";'],
    ["msc", "export const most = Math.max(Buffer.byteLength(''), 1);"],
    ["gsm", "export const stamp = new Date(Date.UTC(2000, 0));"],
  ];
  const cases = [...refused, ...inFoundations, ...allowed].map(([name, text], index) => [
    `packages/${name}/src/case${index}.ts`,
    text,
  ]);
  const copy = copyWith(Object.fromEntries(cases));
  const results = JSON.parse((await tool(copy, "eslint", "--format", "json", ...cases.map(([file]) => file))).output);
  const isRefused = (file) =>
    results
      .find(({ filePath }) => filePath.endsWith(file))
      .messages.some(({ message }) => /use its Host|share only the wire|asks the runner nothing/.test(message));
  expect(cases.filter(([file]) => !isRefused(file)).map(([, text]) => text)).toEqual(allowed.map(([, text]) => text));
});

test("dependency-cruiser holds the floors, the declared dependencies and the entry points", async () => {
  const cases = [
    ["higher-floor", "packages/checker/src/upward.ts", 'import type {} from "@vgcs/runner";'],
    ["higher-floor", "packages/checker/src/sideways.ts", 'import "@vgcs/simulator";'],
    ["undeclared-package", "packages/checker/src/package.ts", 'import "@vgcs/media";'],
    ["undeclared-package-in-test", "packages/checker/src/package.test.ts", 'import "@vgcs/runner";'],
    ["undeclared-library", "packages/checker/src/library.ts", 'import "yaml";'],
    ["test-library-in-source", "packages/gsm/src/library.ts", 'import "fast-check";'],
    ["unresolved", "packages/checker/src/deep.ts", 'import "@vgcs/protocol/src/codec";'],
    ["path-into-a-package", "packages/checker/src/relative.ts", 'import "../../protocol/src/index";'],
    ["path-into-a-package", "bench/relative.ts", 'import "../packages/protocol/src/index";'],
    ["past-the-entry-point", "e2e/deep.test.ts", 'import "../packages/protocol/src/codec";'],
    ["test-code-in-source", "packages/runner/src/helper.ts", 'import "@vgcs/inputs/testing";'],
    ["cycle", "packages/gsm/src/one.ts", 'import "./other";'],
  ];
  const files = cases.map(([, file]) => file);
  const copy = copyWith({
    ...Object.fromEntries(cases.map(([, file, text]) => [file, text])),
    "packages/gsm/src/other.ts": 'import "./one";',
  });
  const { code, output } = await tool(copy, "depcruise", ...files);
  expect(cases.filter(([rule, file]) => !output.includes(`error ${rule}: ${file}`))).toEqual([]);
  expect(code).not.toBe(0);
});

test("knip finds a file and an export that nothing uses", async () => {
  const copy = copyWith({
    "packages/gsm/src/dead.ts": "export {};",
    "packages/gsm/src/index.ts": "export const unwanted = 1;",
  });
  const { code, output } = await tool(copy, "knip", "--no-progress");
  expect(output).toContain("packages/gsm/src/dead.ts");
  expect(output).toContain("unwanted");
  expect(code).toBe(1);
});
