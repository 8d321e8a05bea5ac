/** The words on a ladder. */
import type { Millis, TraceEvent, TraceMessage, TraceValue } from "@vgcs/protocol";

/** A message with what `withText` adds to it. */
export interface ShownMessage extends TraceMessage {
  text?: string;
  part?: string;
}

/** Numbers that tie messages together, and key material: of use in the details, noise on an arrow. */
const BOOKKEEPING = new Set(
  `instance connection turn request access serial sequence circuit challenge response vector vstkRand cipher id tpdu
   pagingConfiguration smsConfidentiality smsPrivacy priorityAccess rate attributes subscriber groupChannel reference
   transaction`.split(/\s+/),
);
const LONGEST_VALUE = 32;

export function fieldValueText(value: TraceValue): string {
  if (Array.isArray(value)) return `[${value.map(fieldValueText).join(", ")}]`;
  return typeof value === "string" && /^[\w.+#*-]+$/.test(value) ? value : JSON.stringify(value);
}

/** Every field that is set, with nested ones under dotted names, as a flow line would name them. */
export function flatFields(fields: Record<string, TraceValue | undefined>, prefix = ""): [string, TraceValue][] {
  return Object.entries(fields).flatMap(([name, value]): [string, TraceValue][] => {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) return [[prefix + name, value]];
    const inner = flatFields(value, `${prefix}${name}.`);
    return inner.length > 0 ? inner : [[prefix + name, true]];
  });
}

function pairText([name, value]: [string, TraceValue], whole = false): string {
  if (value === true) return name;
  if (whole) return `${name}=${fieldValueText(value)}`;
  const characters = [...fieldValueText(value)];
  return `${name}=${characters.slice(0, LONGEST_VALUE).join("")}${characters.length > LONGEST_VALUE ? "…" : ""}`;
}

/** The fields that tell the story, flags first; or all of them. */
export function fieldsText({ fields, text, part }: ShownMessage, all = false): string {
  return flatFields({ text, part, ...fields })
    .filter(([name]) => all || !name.split(".").some((part) => BOOKKEEPING.has(part)))
    .sort(([, a], [, b]) => Number(b === true) - Number(a === true))
    .map((pair) => pairText(pair, all))
    .join(" ");
}

export function eventText({ t: _t, event, ...details }: TraceEvent): string {
  const rest = (...known: string[]) =>
    flatFields(details)
      .filter(([name]) => !known.includes(name))
      .map((pair) => pairText(pair));
  switch (event) {
    case "step":
      return String(details.text ?? "");
    case "action":
      return [details.by, details.verb, ...rest("by", "verb")].filter(Boolean).join(" ");
    case "linkUp":
    case "linkDown":
      return `link to ${details.peer} ${event === "linkUp" ? "up" : "down"}`;
    case "dropped":
      return ["dropped:", details.reason, ...rest("element", "reason")].join(" ");
    case "settled":
      return "Traffic has settled";
    case "end":
      return details.settled === true ? "End" : "End, without waiting for traffic to settle";
    default:
      return [event, ...rest("element")].join(" ");
  }
}

export function timeSpanText(time: Millis): string {
  if (time < 999.5) return `${Number(time.toFixed(time < 10 ? 1 : 0))} ms`;
  return time < 120_000
    ? `${Number((time / 1000).toFixed(time < 10_000 ? 2 : 1))} s`
    : `${(time / 60_000).toFixed(1)} min`;
}

/** A time in at most seven characters, for the ladder's margin. Milliseconds have no unit. */
export function stampText(t: Millis): string {
  if (t < 9_999_999) return t.toFixed(t < 99_999 ? 1 : 0);
  return t < 999_999_000 ? `${Math.floor(t / 1000)}s` : `${Math.floor(t / 3_600_000)}h`;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
