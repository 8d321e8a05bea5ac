/** A value under examination: its node, the keys that lead to it, and where its problems go. */
import leven from "leven";
import { dirname, isAbsolute, join } from "node:path";
import type { Topology } from "../topology/types";
import { InputError, type Position, type Problem } from "./errors";
import type { Node } from "./nodes";
import { announce } from "./warnings";

/** Past this many, a file is wrong in some systematic way, and more lines would only bury the first. */
export const MAX_PROBLEMS = 1000;
const MAX_CANDIDATES = 5000;
const MAX_LISTED = 12;

export interface Context {
  problems: Problem[];
  warnings: Problem[];
  /** What names are looked up in. Absent if it could not be read, and then any name passes. */
  topology?: Topology;
}

export class Field {
  constructor(
    readonly node: Node,
    readonly context: Context,
    private readonly parent?: Field,
    private readonly key?: string | number,
  ) {}

  child(key: string | number, node: Node): Field {
    return new Field(node, this.context, this, key);
  }

  /** The same field, with another node or context. */
  with(node: Node, context = this.context): Field {
    return new Field(node, context, this.parent, this.key);
  }

  /** The value under a keyword, if this is a map that has it. */
  find(keyword: string): Field | undefined {
    if (this.node.kind !== "map") return undefined;
    const entry = this.node.entries.find(({ key }) => fold(key.text) === fold(keyword));
    return entry && this.child(keyword, entry.value);
  }

  /** Where to report a problem with a keyword's value: there, or here if it is absent. */
  at(keyword: string): Field {
    return this.find(keyword) ?? this;
  }

  get path(): string {
    const above = this.parent?.path ?? "";
    return this.key === undefined ? above : extendPath(above, this.key);
  }

  get position(): Position | undefined {
    return this.node.source?.position(this.node.offset);
  }

  /** For a message about another field that clashes with this one. */
  get place(): string {
    const { position } = this;
    return position ? `${this.path} (${position.file}:${position.line})` : this.path;
  }

  /** A path in a file is relative to that file, and may have been written on Windows. */
  locate(path: string): string {
    const portable = path.replaceAll("\\", "/");
    return isAbsolute(portable) ? portable : join(dirname(this.node.source?.file ?? "."), portable);
  }

  /** Notes a value that is used all the same. */
  warn(message: string): void {
    this.context.warnings.push({ ...this.position, field: this.path || undefined, message });
  }

  /** Returns `undefined`, which is also what a shape gives for a bad value. */
  fail(message: string): undefined {
    const { problems } = this.context;
    problems.push({ ...this.position, field: this.path || undefined, message });
    if (problems.length < MAX_PROBLEMS) return undefined;
    throw new InputError([...inOrder(problems), { message: `stopped after ${MAX_PROBLEMS} problems` }]);
  }
}

/** By file, in the order in which the files first went wrong, and then by place. */
function inOrder(problems: readonly Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ file }) => file))];
  return problems.toSorted(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}

/** Gives what `read` returns, or throws one InputError with every problem that it met. */
export function checked<T>(read: (context: Context) => T | undefined, topology?: Topology): T {
  const context: Context = { problems: [], warnings: [], topology };
  const value = read(context);
  if (context.problems.length > 0 || value === undefined) throw new InputError(inOrder(context.problems));
  announce(context.warnings);
  return value;
}

/** Keywords are taken in any letter case. */
export const fold = (word: string): string => word.trim().toLowerCase();

const shorten = (text: string): string => (text.length > 80 ? `${text.slice(0, 77)}...` : text);

export const extendPath = (above: string, key: string | number): string =>
  typeof key === "number" ? `${above}[${key}]` : `${above}${above && "."}${shorten(key)}`;

export const quote = (text: string): string => `"${shorten(text)}"`;

export const alternatives = (words: readonly string[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(words);

/** The fix for an unknown word: the nearest match if one is near, or else what there is to choose from. */
export function suggest(word: string, candidates: Iterable<string>, maxListed = MAX_LISTED): string {
  const typed = fold(shorten(word));
  const seen: string[] = [];
  let best = { candidate: "", distance: Infinity };
  for (const candidate of candidates) {
    const folded = fold(shorten(candidate));
    const begins = Math.min(typed.length, folded.length) >= 3 && (folded.startsWith(typed) || typed.startsWith(folded));
    const distance = Math.min(leven(typed, folded), begins ? 2 : Infinity);
    if (distance < best.distance) best = { candidate, distance };
    if (seen.push(candidate) === MAX_CANDIDATES) break;
  }
  if (seen.length === 0) return "the topology has none";
  if (best.distance <= Math.max(2, typed.length / 3) && best.distance < typed.length) {
    return `did you mean ${quote(best.candidate)}?`;
  }
  return seen.length <= maxListed ? `use ${alternatives(seen)}` : `the nearest is ${quote(best.candidate)}`;
}
