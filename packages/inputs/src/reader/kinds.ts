/** Tells the kinds of file apart by their top keys. */
import { fold, type Field } from "./field";
import { isNull, type Node } from "./nodes";

/** An override has keys of a topology, but no `mscs`. */
export type FileKind = "topology" | "scenario" | "load profile" | "override";

/** The first kind with one of its keys in the file wins. */
const SIGNS: readonly [FileKind, string[]][] = [
  ["scenario", ["steps"]],
  ["load profile", ["duration", "presses", "bursts", "thresholds", "setups", "moves"]],
  ["scenario", ["topology", "covers", "step"]],
  ["topology", ["mscs"]],
  ["override", ["network", "groupcalls", "subscribers", "dispatchers", "elements", "override"]],
];

export function kindOf(node: Node): FileKind | undefined {
  const keys = new Set(node.kind === "map" ? node.entries.map(({ key }) => fold(key.text)) : []);
  return SIGNS.find(([, signs]) => signs.some((sign) => keys.has(sign)))?.[0];
}

/** A file that is plainly of another kind gets one problem, and not one for each key. */
export function expectKind(root: Field, wanted: Exclude<FileKind, "override">): boolean {
  const kind = kindOf(root.node);
  const unsure = kind === undefined || kind === "override" || (kind === "scenario" && !root.find("steps"));
  if (isNull(root.node)) root.fail(`the file is empty, and a ${wanted} is needed: \`vgcs init\` writes examples`);
  else if (kind === wanted || unsure) return true;
  else root.fail(`this is a ${kind}, and a ${wanted} is needed`);
  return false;
}
