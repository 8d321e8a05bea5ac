/** Has Stryker put every mutant of the element packages behind a switch, and gives each mutant a lasting ID. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root, sourcesIn } from "../build/stamps.mjs";
import { digest } from "./cache.mjs";

export const PACKAGES = ["msc", "bss", "registers", "sms", "terminals"];

const require = createRequire(import.meta.url);
const TOOL = [
  require("@stryker-mutator/instrumenter/package.json").version,
  readFileSync(new URL(import.meta.url), "utf8"),
];
const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

const oneLine = (code) => code.replace(/\s+/g, " ");

/** The names of the declarations around a piece of the source, such as `Pager.page`. */
function scopeOf(ts, tree, start, end) {
  const names = [];
  const around = (child) => (child.getStart(tree) <= start && end <= child.end ? child : undefined);
  for (let node = tree; node; node = ts.forEachChild(node, around)) {
    if (node.name && ts.isIdentifier(node.name)) names.push(node.name.text);
  }
  return names.join(".");
}

/** An ID rests on the file, the declaration and the change, and not on a line's number, so other edits leave it alone. */
async function instrumentFile(file, content) {
  const { Instrumenter } = await import("@stryker-mutator/instrumenter");
  const ts = require("typescript");
  const options = { plugins: null, excludedMutations: [], ignorers: [], noHeader: true };
  const result = await new Instrumenter(SILENT).instrument([{ name: file, content, mutate: true }], options);
  const tree = ts.createSourceFile(file, content, ts.ScriptTarget.Latest);
  const offset = ({ line, column }) => tree.getPositionOfLineAndCharacter(line, column);
  const name = file.split("/")[1];
  const occurrences = new Map();
  const mutants = result.mutants.map(({ id, location, mutatorName: mutator, replacement }) => {
    const [start, end] = [offset(location.start), offset(location.end)];
    const change = {
      scope: scopeOf(ts, tree, start, end),
      mutator,
      original: oneLine(content.slice(start, end)),
      replacement: oneLine(replacement),
    };
    const key = digest(file, change);
    occurrences.set(key, (occurrences.get(key) ?? 0) + 1);
    const place = { package: name, file, line: location.start.line + 1, endLine: location.end.line + 1 };
    return { id: `${name}-${digest(key, occurrences.get(key)).slice(0, 10)}`, ...place, ...change, index: Number(id) };
  });
  return { code: result.files[0].content, mutants };
}

/** Stryker numbers each file's mutants from 0, as strings. One run of integers serves all files, and compares faster. */
function renumber(code, first) {
  return code.replace(/\bstry(MutAct|Cov)_9fa48\(([^)]*)\)/g, (_call, helper, ids) => {
    const indexes = ids.match(/\d+/g).map((id) => first + Number(id));
    return helper === "MutAct" ? `mutantIsOn(${indexes})` : `mutantsReached(${indexes})`;
  });
}

/** `sources` maps each file's path to code that calls `mutantIsOn(index)` and `mutantsReached(...indexes)`. */
export async function instrument(cache, isWanted) {
  const [sources, mutants] = [new Map(), []];
  const files = PACKAGES.flatMap((name) => sourcesIn(`packages/${name}/src`)).filter((file) => file.endsWith(".ts"));
  for (const file of files.filter(isWanted)) {
    const content = readFileSync(join(root, file), "utf8");
    const made = await cache.get([TOOL, file, content], () => instrumentFile(file, content));
    const first = mutants.length;
    sources.set(join(root, file), renumber(made.code, first));
    mutants.push(...made.mutants.map((mutant) => ({ ...mutant, index: first + mutant.index })));
  }
  return { sources, mutants };
}
