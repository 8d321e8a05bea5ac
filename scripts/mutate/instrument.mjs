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

/** The nodes that hold a piece of the source, from the outermost in. */
function nodesAround(ts, tree, start, end) {
  const nodes = [];
  const around = (child) => (child.getStart(tree) <= start && end <= child.end ? child : undefined);
  for (let node = tree; node; node = ts.forEachChild(node, around)) nodes.push(node);
  return nodes;
}

/** The names of the declarations among them, such as `Pager.page`. */
const scopeOf = (ts, nodes) => nodes.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : [])).join(".");

/** Why no change at the innermost of these nodes can change behaviour, if its place alone shows that. */
function reasonByPlace(ts, tree, nodes) {
  const isArgument = (callee, wanted) =>
    nodes.some(
      (node, at) =>
        (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
        callee.test(node.expression.getText(tree)) &&
        wanted((node.arguments ?? []).indexOf(nodes[at + 1])),
    );
  if (isArgument(/\bhost\.log$/, (index) => index >= 0)) return "It changes only a line of the log";
  const guardsOnlyLog = (node, at) =>
    ts.isIfStatement(node) &&
    nodes[at + 1] === node.expression &&
    !node.elseStatement &&
    /^[\w.]*\bhost\.log\(/.test(node.thenStatement.getText(tree)) &&
    !node.expression.getText(tree).includes("(");
  if (nodes.some(guardsOnlyLog)) return "It changes only whether a line is logged";
  if (isArgument(/\bhost\.drop$/, (index) => index === 1))
    return "It changes only the details in a drop's line of the log";
  if (isArgument(/^StateMachine$/, (index) => index === 0)) return "It only renames a state machine";
  const [property] = nodes.slice(-2);
  const isLabel = ts.isPropertyAssignment(property) && property.name.getText(tree) === "what";
  return isLabel && scopeOf(ts, nodes).includes("holdings") ? "It only rewords the report of a leak" : undefined;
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
    const nodes = nodesAround(ts, tree, start, end);
    const change = {
      scope: scopeOf(ts, nodes),
      mutator,
      original: oneLine(content.slice(start, end)),
      replacement: oneLine(replacement),
    };
    const key = digest(file, change);
    occurrences.set(key, (occurrences.get(key) ?? 0) + 1);
    const place = { package: name, file, line: location.start.line + 1, endLine: location.end.line + 1 };
    const lastingId = `${name}-${digest(key, occurrences.get(key)).slice(0, 10)}`;
    return { id: lastingId, ...place, ...change, reason: reasonByPlace(ts, tree, nodes), index: Number(id) };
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
