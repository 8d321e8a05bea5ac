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

/** The parties that a route can name. Those of HELLO are left out, since it is never traced. */
const PARTIES = {
  mobile: "mobile",
  cell: "cell",
  BSS: "bss",
  MSC: "msc",
  "controlling MSC": "msc",
  "anchor MSC": "anchor",
  "relay MSC": "relay",
  GCR: "gcr",
  VLR: "vlr",
  HLR: "hlr",
  "service centre": "smsc",
  "SMS gateway": "smsGmsc",
  "fixed dispatcher": "dispatcher",
};

/** Each way that a message takes, as the parties that it passes. */
export function pathsOf(body) {
  const party = (words) => {
    if (!Object.hasOwn(PARTIES, words)) throw new Error(`The route of ${body.fullName} has an unknown party: ${words}`);
    return PARTIES[words];
  };
  const paths = routeOf(body)
    .replace(/ \(.*?\)/g, "")
    .split("; ");
  return paths.filter((path) => !path.includes("dialer")).map((path) => path.split(" → ").map(party));
}

/** Between whom a message travels, from the comment on its field of the envelope. */
export function routeOf(body) {
  if (!body.comment?.includes(" -> ")) throw new Error(`${body.fullName} needs its route as a comment: MSC -> BSS`);
  return body.comment.replaceAll("->", "→");
}
