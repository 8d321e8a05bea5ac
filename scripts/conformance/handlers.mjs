/**
 * Finds the handler of each requirement: a function, method or accessor whose doc comment has a line such as
 * `UP-6, TS 43.068 11.4: ...`, or `NOT-14, not specified: ...` where no clause applies.
 */
import { createRequire } from "node:module";

// An `import` would first scan all of the compiler for its exports, which takes longer than the rest of the script.
const ts = createRequire(import.meta.url)("typescript");

const FORM = "UP-6, TS 43.068 11.4: ...";
const TAG = /^([A-Z]+-\d+), (?:TS \d+\.\d+ [^:]+|not specified): \S/;
const COMMENT_MARKS = /^\s*(?:\/\*+|\/\/+|\*)?\s*/;

/** The name under which a declaration is listed, if it is one that can handle a requirement. */
function handlerName(node) {
  if (ts.isFunctionDeclaration(node)) return node.name?.text;
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) {
    const owner = node.parent.name?.getText();
    return node.body && owner && `${owner}.${node.name.getText()}`;
  }
  const [variable] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  return variable?.initializer && ts.isFunctionLike(variable.initializer) ? variable.name.getText() : undefined;
}

/** Each comment of a source file, with the name of the handler whose doc comment it is, if any. */
function commentsIn(source) {
  const comments = new Map();
  const visit = (node) => {
    if (ts.isJSDoc(node)) return;
    const { text } = source;
    const leading = ts.getLeadingCommentRanges(text, node.pos) ?? [];
    for (const range of [...leading, ...(ts.getTrailingCommentRanges(text, node.end) ?? [])]) {
      if (!comments.has(range.pos)) comments.set(range.pos, { pos: range.pos, text: text.slice(range.pos, range.end) });
    }
    // Of several comments before a declaration only the last is its own: the first may be the file's header.
    const own = comments.get(leading.at(-1)?.pos);
    if (own?.text.startsWith("/**")) own.handler ??= handlerName(node);
    node.getChildren().forEach(visit);
  };
  visit(source);
  return [...comments.values()];
}

/**
 * @param {{ path: string, text: string }[]} files
 * @param {string[]} ids The IDs of all requirements.
 * @returns {{ handlers: { id: string, path: string, name: string }[], problems: string[] }}
 */
export function findHandlers(files, ids) {
  const areas = [...new Set(ids.map((id) => id.split("-")[0]))].join("|");
  // Names such as SHA-1 look like IDs, so one of an unknown area counts only when a clause follows it.
  const mention = new RegExp(`\\b(?:${areas})-\\d+\\b|\\b[A-Z]+-\\d+(?=, (?:TS \\d|not specified))`, "g");
  const handlers = [];
  const problems = [];

  for (const { path, text } of files.filter((file) => file.text.search(mention) >= 0)) {
    const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    for (const { pos, text: comment, handler } of commentsIn(source)) {
      const firstLine = source.getLineAndCharacterOfPosition(pos).line + 1;
      for (const [offset, marked] of comment.split("\n").entries()) {
        const line = marked.replace(COMMENT_MARKS, "");
        const fail = (problem) => problems.push(`${path}:${firstLine + offset}: ${problem}`);
        for (const { 0: id, index } of line.matchAll(mention)) {
          if (!ids.includes(id)) fail(`${id} is not the ID of a requirement.`);
          else if (index > 0) continue;
          else if (!TAG.test(line)) fail(`${id} must be followed by its clause, as in "${FORM}".`);
          else if (!handler) fail(`${id} must be in the doc comment of the function or method that implements it.`);
          else handlers.push({ id, path, name: handler });
        }
      }
    }
  }

  for (const id of ids.filter((each) => !handlers.some((handler) => handler.id === each))) {
    problems.push(`${id} has no handler. Name it in the doc comment of the code that implements it, as in "${FORM}".`);
  }
  return { handlers, problems };
}
