/** From YAML or JSON text to nodes, within the limits. */
import { getHeapStatistics } from "node:v8";
import { Composer, CST, isAlias, isMap, isScalar, Lexer, LineCounter, Parser, type ParsedNode } from "yaml";
import { InputError, type Problem } from "./errors";
import { extendPath, MAX_PROBLEMS, quote } from "./field";
import { isBlank, MAX_DEPTH, MAX_EXPANSION, TOO_DEEP, type Entry, type Node, type Source } from "./nodes";
import { readText } from "./text";

/** Later syntax errors mostly follow from the first ones. */
const MAX_SYNTAX_ERRORS = 10;

export const SECOND_DOCUMENT = "a second document begins here: keep one in each file";

const FIXES: Record<string, string> = {
  TAB_AS_INDENT: "indent with spaces",
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put quotes around a text that holds ": "',
  BAD_INDENT: "check the indentation, and that each bracket is closed",
  BAD_SCALAR_START: "put the value in quotes",
  BAD_ALIAS: "put a value that begins with * or & in quotes",
};

/** Slips that are hard to see, and that the parser reports only by their effects. */
const SLIPS: readonly [RegExp, string][] = [
  [/(?<=^ {0,80})\t(?=[ \t]{0,80}[\w-])/m, "a tab indents this line: indent with spaces"],
  [/(?<=^ {0,80}|[:-])\u00a0/m, "this is a no-break space: type an ordinary one"],
  [/^```/m, "this is a Markdown fence: remove it"],
];

const likelyCauses = (text: string, source: Source): Problem[] =>
  SLIPS.flatMap(([pattern, message]) => {
    const offset = text.search(pattern);
    return offset < 0 ? [] : [{ ...source.position(offset), message }];
  });

/** The parser needs about a hundred times a file's size, and running out of heap would end the process with a dump. */
function checkMemory(source: Source, offset: number): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < limit / 2) return;
  const fix = "make subscribers with `count`, or raise --max-old-space-size in NODE_OPTIONS";
  refuse(
    source,
    offset,
    `too many values to read within Node's memory limit of ${Math.round(limit / 2 ** 20)} MiB: ${fix}`,
  );
}

function refuse(source: Source, offset: number, message: string): never {
  throw new InputError([{ ...source.position(offset), message }]);
}

/** Drives the parser by hand, to stop at the nesting limit before the composer recurses. */
function* tokens(text: string, source: Source, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (++count % 500_000 === 0) checkMemory(source, parser.offset);
    // Besides the collections, the stack holds the document and perhaps a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) refuse(source, parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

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

  convert(parsed: ParsedNode | null, depth: number, near: number): Node {
    if (!parsed) return { kind: "scalar", text: "", bare: true, source: this.source, offset: near };
    if (isAlias(parsed)) return this.expand(parsed.source, depth, parsed.range[0]);
    const { size, deepest } = this;
    this.deepest = depth;
    this.size++;
    const node = this.build(parsed, depth);
    if (parsed.anchor) this.anchors.set(parsed.anchor, { node, size: this.size - size, height: this.deepest - depth });
    this.deepest = Math.max(deepest, this.deepest);
    return node;
  }

  private under(key: string | number, parsed: ParsedNode | null, depth: number, near: number): Node {
    this.path.push(key);
    const node = this.convert(parsed, depth, near);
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

  private build(parsed: Exclude<ParsedNode, { source: string; anchor?: never }>, depth: number): Node {
    const { source } = this;
    const offset = parsed.range[0];
    if (isScalar(parsed)) {
      return { kind: "scalar", text: parsed.source, bare: parsed.type === "PLAIN", source, offset };
    }
    this.reach(depth + 1, offset);
    if (!isMap(parsed)) {
      return {
        kind: "list",
        items: parsed.items.map((item, index) => this.under(index, item, depth + 1, offset)),
        source,
        offset,
      };
    }
    const entries = new Map<string, Entry>();
    const inherited: Entry[][] = [];
    for (const pair of parsed.items) {
      const key = this.convert(pair.key, depth + 1, offset);
      const value = this.under(key.kind === "scalar" ? key.text : "?", pair.value, depth + 1, key.offset);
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

/** Throws if the text has no usable structure. Faults that leave one, such as a duplicate key, go to `problems`. */
export function parseText(text: string, file: string, problems: Problem[]): Node {
  const lines = new LineCounter();
  const source: Source = {
    file,
    position(offset) {
      const { line, col } = lines.linePos(offset);
      return { file, line, column: col };
    },
  };
  // The failsafe schema keeps digits as typed. The library's own search for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens(text, source, lines), true, text.length)];
  const errors = new Map<number, Problem>();
  for (const { pos, code, message } of documents.flatMap((document) => document.errors)) {
    const position = source.position(pos[0]);
    const fix = FIXES[code];
    if (errors.has(position.line)) continue;
    errors.set(position.line, { ...position, message: `not valid YAML: ${message}${fix ? `: ${fix}` : ""}` });
    if (errors.size === MAX_SYNTAX_ERRORS) break;
  }
  if (errors.size > 0) throw new InputError([...likelyCauses(text, source), ...errors.values()]);

  const converter = new Converter(source, problems);
  const [root, second] = documents.map(({ contents }) => converter.convert(contents, 0, 0)).filter((n) => !isBlank(n));
  if (second) refuse(source, second.offset, SECOND_DOCUMENT);
  return root ?? converter.convert(null, 0, 0);
}

export const parseFile = (file: string, problems: Problem[]): Node => parseText(readText(file), file, problems);
