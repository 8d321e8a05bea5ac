/** Flow lines: `FROM -> TO MESSAGE field=value field`. A word or route that could never match is refused, or `expectNo` would pass. */
import { type FieldInfo, isTraced, MESSAGE_FIELDS, type MessageType } from "@vgcs/protocol";
import { type Field, fold, quote, suggest } from "../reader/field";
import * as is from "../reader/scalars";
import { elementsNamed } from "./fleets";
import * as named from "./names";
import { routeProblem } from "./routes";
import { type FlowField, type FlowLine, LAST } from "./types";

type Fields = Readonly<Record<string, FieldInfo>>;

const MESSAGES = new Map<string, Fields>(Object.entries(MESSAGE_FIELDS).filter(([name]) => isTraced(name)));

/** What a trace line holds beside the message's own fields. */
const BESIDE: Fields = {
  call: { kind: "text" },
  cell: { kind: "text" },
  channel: { kind: "word", values: ["common", "group", "dedicated"] },
  group: { kind: "text" },
  sacch: { kind: "flag" },
  ciphered: { kind: "flag" },
};

const WANTED = "a line such as `north -> north-1 UPLINK_SEIZED_COMMAND talkerPriority=normal`";
const ARROW = /\s*(?:-{1,2}>|→)\s*/g;
const WORD = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?|\S+/g;

/** The same field, placed at a word of the line. */
type Place = (index: number) => Field;

function placesIn(field: Field): Place {
  const { node } = field;
  const start = node.offset + (node.kind === "scalar" && node.bare ? 0 : 1);
  return (index) => field.with({ ...node, offset: start + index });
}

const asValue = (field: Field, text: string): Field =>
  field.with({ kind: "scalar", text, bare: false, source: field.node.source, offset: field.node.offset });

function party(word: string, field: Field): string | undefined {
  if (fold(word) === "any") return undefined;
  const { topology } = field.context;
  const isOwnName = topology?.subscribers.has(word) || topology?.dispatchers.has(word) || topology?.cells.has(word);
  const [element = ""] = isOwnName ? [] : elementsNamed(word.normalize(), topology);
  if (topology?.elements.get(element)?.role === "fleet") {
    return field.fail(`a trace names each mobile, and never the fleet ${quote(word)}: name a mobile, or write any`);
  }
  return named.lookUp(word.normalize(), field, "element, mobile or cell", ["element", "cell", ...named.MOBILES]);
}

const isImsi = (name: string): boolean => /(^|\.)imsi$/.test(name);

/** The value as a trace shows it, and whether it is the default, which a trace leaves out. */
function traced(
  name: string,
  info: FieldInfo,
  typed: string,
  field: Field,
  recalls: boolean,
): Omit<FlowField, "name"> | undefined {
  const given = asValue(field, typed);
  const word = info.values?.find((each) => fold(each) === fold(typed));
  if (word !== undefined) return { value: word };
  if (fold(typed) === LAST && ["number", "octets"].includes(info.kind) && recalls) return { value: LAST };
  if (fold(typed) === "none") return { value: "none", orAbsent: true };
  // A field that is no flag can still be said to be there or not, unless the word could be its text.
  if (info.kind !== "flag" && (info.kind !== "text" || isImsi(name))) {
    if (/^(true|yes)$/i.test(typed)) return {};
    if (/^(false|no)$/i.test(typed)) return { value: "none", orAbsent: true };
  }
  switch (info.kind) {
    case "word":
      return field.fail(`unknown value ${quote(typed)} of ${name}: ${suggest(typed, info.values ?? [], 30)}`);
    case "flag": {
      const flag = is.flag.read(given);
      return { value: String(flag), ...(flag === false && { orAbsent: true }) };
    }
    case "number": {
      const number = is.whole(0, Number.MAX_SAFE_INTEGER).read(given);
      return { value: String(number), ...(number === 0 && { orAbsent: true }) };
    }
    case "octets":
      return /^([0-9a-f]{2})+$/i.test(typed)
        ? { value: fold(typed) }
        : field.fail(`${name} is octets: write hexadecimal`);
    case "message":
      return field.fail(
        `${name} has fields of its own: write it without a value${info.fields ? `, or as ${name}.FIELD=value` : ""}`,
      );
  }
  if (/(^|\.)call$/.test(name) || name === "group") {
    return { value: /^\d{1,8}$/.test(typed) ? typed : named.callReference.read(given) };
  }
  if (name === "cell") return { value: named.cell.read(given) };
  if (isImsi(name) && !/^\d+$/.test(typed)) {
    const mobile = named.mobile.read(given) ?? "";
    const { subscribers, dispatchers } = field.context.topology ?? {};
    const dispatcher = dispatchers?.get(mobile);
    return { value: dispatcher?.line === "mobile" ? dispatcher.imsi : subscribers?.get(mobile)?.imsi };
  }
  return { value: typed };
}

function flowField(
  message: string,
  path: string,
  typed: string | undefined,
  field: Field,
  recalls: boolean,
): FlowField | undefined {
  const names: string[] = [];
  let info: FieldInfo | undefined = { kind: "message", fields: { ...BESIDE, ...MESSAGES.get(message) } };
  for (const part of path.split(".")) {
    const fields: Fields = info?.fields ?? {};
    const known = Object.keys(fields);
    const name = known.find((each) => fold(each) === fold(part));
    if (name === undefined) {
      const fix = known.length > 0 ? suggest(part, known, 30) : `write ${names.join(".")} alone`;
      return field.fail(`unknown field ${quote(path)} of ${message}: ${fix}`);
    }
    names.push(name);
    info = fields[name];
  }
  const name = names.join(".");
  if (typed === undefined || !info) return { name };
  if (typed === "") return field.fail(`${name}= has no value: give one, or leave out the =`);
  return { name, ...traced(name, info, typed, field, recalls) };
}

/** How many of the words after the arrow are the receiver's name, which may have spaces in it. */
function receiverLength(words: readonly RegExpMatchArray[]): number {
  const index = words.findIndex(([word], at) => at > 0 && MESSAGES.has(word.toUpperCase()) && /^[A-Z_]+$/.test(word));
  return Math.max(1, index);
}

/** A line that is `toSend` may take a route that no right element takes, and may say `last` for a number or octets. */
export const messageLine = (toSend: boolean) =>
  is.scalar(WANTED, { type: "string", pattern: "->|→" }, (text, field, bad) => {
    const arrow = text.length <= 2000 ? [...text.matchAll(ARROW)][0] : undefined;
    if (!arrow || arrow.index === 0) return bad();
    const start = arrow.index + arrow[0].length;
    const words = [...text.slice(start).matchAll(WORD)];
    const [messageWord, ...fieldWords] = words.slice(receiverLength(words));
    if (!messageWord) return bad();

    const place = placesIn(field);
    const { topology, problems } = field.context;
    const problemsBefore = problems.length;
    const from = party(text.slice(0, arrow.index), place(0));
    const to = party(text.slice(start, start + messageWord.index).trim(), place(start));
    if (from !== undefined && topology?.cells.has(from)) {
      const bss = topology.cells.get(from)?.bss ?? "";
      place(0).fail(`a cell sends nothing: name its BSS, ${quote(bss)}`);
    }
    const hasParties = problems.length === problemsBefore;
    const message = messageWord[0].toUpperCase();
    if (!MESSAGES.has(message)) {
      const problem = Object.hasOwn(MESSAGE_FIELDS, message)
        ? `${message} is never traced: expect its effect instead`
        : `unknown message ${quote(messageWord[0])}: ${suggest(message, MESSAGES.keys())}`;
      return place(start + messageWord.index).fail(problem);
    }
    const fields = fieldWords.flatMap(
      ({ 0: all, 1: path = all, 2: double, 3: single, 4: bare, index }) =>
        flowField(message, path, double ?? single ?? bare, place(start + index), toSend) ?? [],
    );
    const call = fields.find(({ name, orAbsent }) => name === "call" && !orAbsent)?.value;
    const problem =
      topology && hasParties && !toSend && routeProblem({ from, to, message: message as MessageType, call }, topology);
    if (problem) return place(0).fail(problem);
    return { from, to, message, fields, text } satisfies FlowLine;
  });

export const flowLine = messageLine(false);
