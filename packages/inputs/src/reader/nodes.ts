/** A file's values before they have a meaning: every scalar is text as typed, and every value knows its place. */
import { InputError, type Position } from "./errors";

/** The deepest nesting of maps and lists in any input. */
export const MAX_DEPTH = 32;
export const TOO_DEEP = `more than ${MAX_DEPTH} levels of nesting, which is the limit`;

/** The most values that aliases, or a program's shared objects, may stand for. */
export const MAX_EXPANSION = 2_000_000;

export interface Source {
  file: string;
  position(offset: number): Position;
}

interface Placed {
  source?: Source;
  offset: number;
}

/** A `bare` scalar had no quotes, so it may be YAML's way to give no value. */
export type ScalarNode = Placed & { kind: "scalar"; text: string; bare: boolean };
export type ListNode = Placed & { kind: "list"; items: Node[] };
export type MapNode = Placed & { kind: "map"; entries: Entry[] };
export type Node = ScalarNode | ListNode | MapNode;

export interface Entry {
  key: ScalarNode;
  value: Node;
}

/** Nothing was typed. */
export const isBlank = (node: Node): boolean => node.kind === "scalar" && node.bare && node.text === "";

export const isNull = (node: Node): boolean => node.kind === "scalar" && node.bare && /^(|~|null)$/i.test(node.text);

/** The nodes of a value that a program built. A key whose value is `undefined` is left out. */
export function nodeFrom(root: unknown): Node {
  let values = 0;
  const scalar = (text: string, bare = false): ScalarNode => ({ kind: "scalar", text, bare, offset: 0 });
  const convert = (value: unknown, depth: number): Node => {
    if (++values > 4 * MAX_EXPANSION) throw new InputError(`more than ${4 * MAX_EXPANSION} values, which is the limit`);
    if (value === null || value === undefined) return scalar("null", true);
    if (typeof value !== "object") return scalar(String(value));
    if (depth >= MAX_DEPTH) throw new InputError(TOO_DEEP);
    if (Array.isArray(value)) {
      return { kind: "list", items: Array.from(value, (item) => convert(item, depth + 1)), offset: 0 };
    }
    const entries = (value instanceof Map ? [...value] : Object.entries(value))
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => ({ key: scalar(String(key)), value: convert(item, depth + 1) }));
    return { kind: "map", entries, offset: 0 };
  };
  return convert(root, 0);
}

/** A value of a file with every scalar as typed. */
export type Plain = string | null | Plain[] | { [key: string]: Plain };

export function plainOf(node: Node): Plain {
  if (node.kind === "scalar") return isNull(node) ? null : node.text;
  if (node.kind === "list") return node.items.map(plainOf);
  return Object.fromEntries(node.entries.map(({ key, value }) => [key.text, plainOf(value)]));
}

/** Whether it is `null`, or a map of nothing else. Such a value must not create the map that it would remove from. */
function onlyRemoves(node: Node): boolean {
  if (node.kind !== "map") return isNull(node) && !isBlank(node);
  return node.entries.length > 0 && node.entries.every(({ value }) => onlyRemoves(value));
}

/** Maps are merged by key, and anything else is replaced. `null` removes a key; a blank value changes nothing. */
export function merge(base: Node, override: Node): Node {
  if (isBlank(override)) return base;
  if (base.kind !== "map" || override.kind !== "map") return override;
  const entries = [...base.entries];
  const places = new Map(entries.map(({ key }, index) => [key.text, index]));
  const removed = new Set<Entry>();
  for (const entry of override.entries) {
    const index = places.get(entry.key.text) ?? entries.length;
    const old = entries[index];
    const removes = isNull(entry.value) && !isBlank(entry.value);
    if (!old && onlyRemoves(entry.value)) continue;
    if (!removes) entries[index] = old ? { key: old.key, value: merge(old.value, entry.value) } : entry;
    else if (old) removed.add(old);
  }
  return { ...base, entries: entries.filter((entry) => !removed.has(entry)) };
}
