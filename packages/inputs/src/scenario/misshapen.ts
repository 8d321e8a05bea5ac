/** Recognises a file that was meant as a scenario, but does not have `steps` at its top. */
import { fold, quote } from "../reader/field";
import type { Entry, Node } from "../reader/nodes";
import { STEP_VERBS } from "./steps";

const VERBS = new Set(STEP_VERBS.map(fold));
/** Deeper than this, a scenario is part of some other program's data. */
const MOST_LEVELS = 3;

const entriesOf = (node: Node): Entry[] => (node.kind === "map" ? node.entries : []);
const has = (node: Node, key: string): boolean => entriesOf(node).some((entry) => fold(entry.key.text) === key);
const verbsOf = (node: Node): Entry[] => entriesOf(node).filter(({ key }) => VERBS.has(fold(key.text)));

/** Other programs have keys such as `start` and `wait` too, but hardly these. */
function isUnmistakable({ key, value }: Entry): boolean {
  const verb = fold(key.text);
  if (verb === "expect") return value.kind === "map" && !has(value, "command");
  return verb.startsWith("expect") || verb === "press" || has(value, "by");
}

function isListOfSteps(node: Node, needsProof: boolean): boolean {
  if (node.kind !== "list") return false;
  const steps = node.items.map(verbsOf).filter((verbs) => verbs.length === 1);
  return 2 * steps.length > node.items.length && (!needsProof || steps.flat().some(isUnmistakable));
}

export const isScenario = (node: Node): boolean =>
  entriesOf(node).some(
    ({ key, value }) => fold(key.text) === "steps" && (has(node, "topology") || isListOfSteps(value, false)),
  );

export interface Misshape {
  node: Node;
  /** What is wrong, and the fix. */
  message: string;
}

function below(node: Node, levels: number): Misshape | undefined {
  if (levels === 0) return undefined;
  const children = node.kind === "list" ? node.items.map((value) => ({ key: undefined, value })) : entriesOf(node);
  for (const { key, value } of children) {
    const place = key ? `under ${quote(key.text)}` : "in a list";
    if (isScenario(value)) {
      return {
        node: key ?? value,
        message: `a scenario stands ${place}: put its keys at the top of a file of its own`,
      };
    }
    if (isListOfSteps(value, true)) {
      return { node: key ?? value, message: `steps stand ${place}: put them under \`steps:\` at the top of the file` };
    }
    const deeper = below(value, levels - 1);
    if (deeper) return deeper;
  }
  return undefined;
}

export function misshape(root: Node): Misshape | undefined {
  if (has(root, "steps")) return undefined;
  const hasOnlyVerbs = root.kind === "list" && root.items.every((item) => entriesOf(item).length === 1);
  if (isListOfSteps(root, !hasOnlyVerbs)) {
    return { node: root, message: "these steps have no `steps:` above them: add that key, and a `topology`" };
  }
  if (verbsOf(root).some(isUnmistakable)) {
    return { node: root, message: 'steps stand at the top of the file: begin each with "-", under `steps:`' };
  }
  return below(root, MOST_LEVELS);
}
