/** The parser for files of ordinary size. It goes on after a syntax error, and so finds the next ones too. */
import { Composer, type CST, isAlias, isMap, isScalar, Lexer, Parser, type ParsedNode } from "yaml";
import { InputError, type Problem } from "./errors";
import { MAX_DEPTH, TOO_DEEP, type Source } from "./nodes";
import { blankAt, type Item, likelyCauses, refuse } from "./syntax";

/** Later syntax errors mostly follow from the first ones. */
const MAX_SYNTAX_ERRORS = 10;

const FIXES: Record<string, string> = {
  TAB_AS_INDENT: "indent with spaces",
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put quotes around a text that holds ": "',
  BAD_INDENT: "check the indentation, and that each bracket is closed",
  BAD_SCALAR_START: "put the value in quotes",
  BAD_ALIAS: "put a value that begins with * or & in quotes",
};

/** Drives the parser by hand, to stop at the nesting limit before the composer recurses. */
function* tokens(text: string, source: Source): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // Besides the collections, the stack holds the document and perhaps a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) refuse(source, parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

function itemOf(parsed: ParsedNode | null, near: number): Item {
  if (!parsed) return blankAt(near);
  const offset = parsed.range[0];
  if (isAlias(parsed)) return { kind: "alias", name: parsed.source, offset };
  const { anchor } = parsed;
  if (isScalar(parsed)) return { kind: "scalar", text: parsed.source, bare: parsed.type === "PLAIN", offset, anchor };
  const items = isMap(parsed)
    ? parsed.items.flatMap(({ key, value }) => [itemOf(key, offset), itemOf(value, key?.range[0] ?? offset)])
    : parsed.items.map((item) => itemOf(item, offset));
  let index = 0;
  return { kind: isMap(parsed) ? "map" : "list", next: () => items[index++], offset, anchor };
}

/** The root of each document. */
export function parseRecovering(text: string, source: Source): Item[] {
  // The failsafe schema keeps digits as typed. The library's own search for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(tokens(text, source), true, text.length)];
  const errors = new Map<number, Problem>();
  for (const { pos, code, message } of documents.flatMap((document) => document.errors)) {
    const position = source.position(pos[0]);
    const fix = FIXES[code];
    if (errors.has(position.line)) continue;
    errors.set(position.line, { ...position, message: `not valid YAML: ${message}${fix ? `: ${fix}` : ""}` });
    if (errors.size === MAX_SYNTAX_ERRORS) break;
  }
  if (errors.size > 0) throw new InputError([...likelyCauses(text, source), ...errors.values()]);
  return documents.map(({ contents }) => itemOf(contents, 0));
}
