/** A large file goes to another parser, and must mean what a small one does. */
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { findFiles } from "../files";
import { problemsOf, ROOT } from "../testing/files";
import { isBlank, plainOf } from "./nodes";
import { LARGE, parseText } from "./parse";

const PADDING = `\n#${"x".repeat(LARGE)}\n`;
const parseLarge = (text, problems = []) => parseText(text + PADDING, "f", problems);

/** Every value with its place. Blanks and block texts are placed a little differently by the two. */
function outline(node) {
  if (node.kind === "list") return [node.offset, node.items.map(outline)];
  if (node.kind === "map") return node.entries.map(({ key, value }) => [outline(key), outline(value)]);
  return [node.text, node.bare, isBlank(node) || node.text.includes("\n") || node.offset];
}

test("the conformance suite reads the same", () => {
  for (const file of findFiles([join(ROOT, "e2e/scenarios"), join(ROOT, "starter")])) {
    const text = readFileSync(file, "utf8");
    expect([file, plainOf(parseLarge(text))]).toEqual([file, plainOf(parseText(text, "f", []))]);
  }
});

test.each([
  `a: &x { b: 007, "c": 'it''s', d: }\ne: [*x, f: g, ~, "null"]\nh: { <<: *x, b: 01 }\ni: |\n  two\n  lines\n`,
  `---\n- a\n-\n- - +49 30\n...\n`,
  JSON.stringify({ a: [1, { b: "\u00e9\n" }], c: null }, undefined, "\t"),
])("%j has the same values in the same places", (text) => {
  expect(outline(parseLarge(text))).toEqual(outline(parseText(text, "f", [])));
});

test("any value reads the same, as YAML and as JSON", () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), fc.constantFrom(stringify, JSON.stringify), (value, write) => {
      const text = write({ value });
      expect(plainOf(parseLarge(text))).toEqual(plainOf(parseText(text, "f", [])));
    }),
  );
});

test.each([
  ["a:\n\tb: c", /^f:2:1: .*indent with spaces/],
  ["a: b\nc: ]", /^f:2:4: not valid YAML/],
  ["a: b\n---\nc: d", /^f:3:1: a second document/],
  ["a: *b", /^f:1:4: .*no anchor/],
  ["[".repeat(33) + "]".repeat(33), /32 levels/],
  ["[".repeat(999), /32 levels/],
])("a fault is refused by name (%#)", (text, message) => {
  expect(problemsOf(() => parseLarge(text))[0]).toMatch(message);
});

test("32 levels are taken, and a duplicate key is reported", () => {
  const problems = [];
  parseLarge(`a: ${"[".repeat(31)}b${"]".repeat(31)}\na: c`, problems);
  expect(problems).toMatchObject([{ line: 2, column: 1, message: expect.stringContaining("duplicate key") }]);
});
