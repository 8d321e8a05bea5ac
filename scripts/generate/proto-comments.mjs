/** What the comments of proto/ say, as Markdown. */
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { link, oneLine } from "./markdown.mjs";
import { isSecret, SECRET } from "./proto.mjs";

const SHARED_FILE = "common.proto";
const SHARED_HEADING = "Shared-fields";

/** Keeps a character such as the `*` of a DTMF key from being read as Markdown. */
export const prose = (comment) => oneLine(comment ?? "").replace(/[*<]/g, "\\$&");

/** The comment that opens a file, in blocks: paragraphs, and indented lines that keep their layout. */
function openingBlocks(file) {
  const [opening] = readFileSync(file, "utf8").split(/^syntax/m);
  return opening
    .replace(/^\/\/ ?/gm, "")
    .trimEnd()
    .match(/(?:^ .*\n?)+|(?:^\S.*\n?)+/gm)
    .map((text) => ({ text: text.trimEnd(), isIndented: text.startsWith(" ") }));
}

export const introductionOf = (file) =>
  openingBlocks(file).map(({ text, isIndented }) => (isIndented ? `\`\`\`\n${text}\n\`\`\`` : prose(text)));

/** The meanings that common.proto gives to the field names that recur, by name. */
export function sharedMeanings(proto) {
  const file = proto.files.find((path) => basename(path) === SHARED_FILE);
  const { text } = openingBlocks(file).find(({ isIndented }) => isIndented);
  const entries = text.matchAll(/^ {2}(\w+) +(.*(?:\n {3}.*)*)/gm);
  return new Map([...entries].map(([, name, meaning]) => [name, prose(meaning)]));
}

/** A field's own comment, or else the first sentence of its name's shared meaning. */
export function meaningOf(field, shared) {
  if (isSecret(field)) return `${prose(field.comment.slice(SECRET.length))} **Secret:** traces leave it out.`;
  if (field.comment) return prose(field.comment);
  const [first, ...more] = shared.get(field.name)?.split(/(?<=\.) /) ?? [];
  if (!first) throw new Error(`${field.fullName} needs a comment, or a shared meaning in proto/${SHARED_FILE}.`);
  return more.length > 0 ? `${first} ${link("More", SHARED_HEADING)}` : first;
}

/** Between whom a message travels, from the comment on its field of the envelope. */
export function routeOf(body) {
  if (!body.comment?.includes(" -> ")) throw new Error(`${body.fullName} needs its route as a comment: MSC -> BSS`);
  return body.comment.replaceAll("->", "→");
}
