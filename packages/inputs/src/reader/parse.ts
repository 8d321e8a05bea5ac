/** From YAML or JSON text to nodes, within the limits. */
import { LineCounter } from "yaml";
import type { Problem } from "./errors";
import { parseFast } from "./fast-parser";
import { extendPath, MAX_PROBLEMS, quote } from "./field";
import { isBlank, MAX_DEPTH, MAX_EXPANSION, TOO_DEEP, type Entry, type Node, type Source } from "./nodes";
import { parseRecovering } from "./recovering-parser";
import { blankAt, type Item, refuse } from "./syntax";
import { readText } from "./text";

/** The recovering parser takes about half a second for this many characters, and half a minute for 16 MiB. */
export const LARGE = 256 * 1024;

const SECOND_DOCUMENT = "a second document begins here: keep one in each file";

/** Resolves aliases and merge keys. An alias shares its anchor's node, and is charged for that node's size. */
class Converter {
  private readonly anchors = new Map<string, { node: Node; size: number; height: number }>();
  /** The keys that lead to the value in hand. */
  private readonly path: (string | number)[] = [];
  private size = 0;
  private expansion = 0;
  private deepest = 0;

  constructor(
    private readonly source: Source,
    private readonly problems: Problem[],
  ) {}

  convert(item: Item, depth: number): Node {
    if (item.kind === "alias") return this.expand(item.name, depth, item.offset);
    const { size, deepest } = this;
    this.deepest = depth;
    this.size++;
    const node = this.build(item, depth);
    if (item.anchor) this.anchors.set(item.anchor, { node, size: this.size - size, height: this.deepest - depth });
    this.deepest = Math.max(deepest, this.deepest);
    return node;
  }

  private under(key: string | number, item: Item, depth: number): Node {
    this.path.push(key);
    const node = this.convert(item, depth);
    this.path.pop();
    return node;
  }

  private expand(name: string, depth: number, offset: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      refuse(
        this.source,
        offset,
        `*${name} is an alias with no anchor &${name} before it: if it is text, put it in quotes`,
      );
    }
    this.size += anchor.size;
    this.expansion += anchor.size;
    if (this.expansion > MAX_EXPANSION) {
      refuse(this.source, offset, `alias expansion is over the limit of ${MAX_EXPANSION.toLocaleString("en")} values`);
    }
    this.reach(depth + anchor.height, offset);
    return anchor.node;
  }

  private reach(depth: number, offset: number): void {
    if (depth > MAX_DEPTH) refuse(this.source, offset, TOO_DEEP);
    this.deepest = Math.max(this.deepest, depth);
  }

  private build(item: Exclude<Item, { kind: "alias" }>, depth: number): Node {
    const { source } = this;
    const { offset } = item;
    if (item.kind === "scalar") return { kind: "scalar", text: item.text, bare: item.bare, source, offset };
    this.reach(depth + 1, offset);
    if (item.kind === "list") {
      const items: Node[] = [];
      for (let each = item.next(); each; each = item.next()) items.push(this.under(items.length, each, depth + 1));
      return { kind: "list", items, source, offset };
    }
    const entries = new Map<string, Entry>();
    const inherited: Entry[][] = [];
    for (let each = item.next(); each; each = item.next()) {
      const key = this.convert(each, depth + 1);
      const value = this.under(key.kind === "scalar" ? key.text : "?", item.next() ?? blankAt(key.offset), depth + 1);
      const first = key.kind === "scalar" ? entries.get(key.text) : undefined;
      if (key.kind !== "scalar") this.report(key, "a key must be a word, not a list or a map");
      else if (key.bare && key.text === "<<") inherited.push(...this.merged(value));
      else if (!first) entries.set(key.text, { key, value });
      else {
        const { line } = source.position(first.key.offset);
        this.report(key, `duplicate key ${quote(key.text)}, first on line ${line}: remove or rename one`, key.text);
      }
    }
    for (const entry of inherited.flat()) if (!entries.has(entry.key.text)) entries.set(entry.key.text, entry);
    return { kind: "map", entries: [...entries.values()], source, offset };
  }

  private merged(value: Node): Entry[][] {
    return (value.kind === "list" ? value.items : [value]).map((map) => {
      if (map.kind === "map") return map.entries;
      this.report(map, "<< merges maps only");
      return [];
    });
  }

  private report(node: Node, message: string, key?: string): void {
    if (this.problems.length >= MAX_PROBLEMS) return;
    const field = (key === undefined ? this.path : [...this.path, key]).reduce(extendPath, "");
    this.problems.push({ ...this.source.position(node.offset), field, message });
  }
}

function sourceOf(text: string, file: string): Source {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines.addNewLine(at + 1);
  return {
    file,
    position(offset) {
      const { line, col } = lines.linePos(offset);
      return { file, line, column: col };
    },
  };
}

/** The documents that are not blank. */
export function* documentsOf(text: string, file: string, problems: Problem[]): Generator<Node> {
  const source = sourceOf(text, file);
  const converter = new Converter(source, problems);
  for (const item of (text.length > LARGE ? parseFast : parseRecovering)(text, source)) {
    const node = converter.convert(item, 0);
    if (!isBlank(node)) yield node;
  }
}

/** Throws if the text has no usable structure. Faults that leave one, such as a duplicate key, go to `problems`. */
export function parseText(text: string, file: string, problems: Problem[]): Node {
  const [root, second] = documentsOf(text, file, problems);
  if (second?.source) refuse(second.source, second.offset, SECOND_DOCUMENT);
  return root ?? { kind: "scalar", text: "", bare: true, source: sourceOf(text, file), offset: 0 };
}

export const parseFile = (file: string, problems: Problem[]): Node => parseText(readText(file), file, problems);
