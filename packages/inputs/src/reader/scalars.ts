/** The shapes of single values, as people write them. */
import type { Millis } from "@vgcs/protocol";
import { resolve } from "node:path";
import { alternatives, fold, quote, suggest, type Field } from "./field";
import { isBlank, isNull } from "./nodes";
import { mismatch, refine, type JsonSchema, type Shape } from "./shapes";

/** An editor's own YAML reader turns unquoted digits into numbers. */
const TEXT: JsonSchema = { type: ["string", "number"] };

/** `wanted` completes "expected ...". `parse` gets trimmed text, and returns `undefined` only after reporting. */
export function scalar<T>(
  wanted: string,
  schema: JsonSchema,
  parse: (text: string, field: Field, bad: () => undefined) => T | undefined,
): Shape<T> {
  return {
    schema,
    read(field) {
      const bad = () => mismatch(field, wanted);
      return field.node.kind === "scalar" && !isNull(field.node) ? parse(field.node.text.trim(), field, bad) : bad();
    },
  };
}

/** Exactly as typed. */
export const text: Shape<string> = {
  schema: { type: ["string", "number", "boolean"] },
  read: (field) => (field.node.kind === "scalar" && !isBlank(field.node) ? field.node.text : mismatch(field, "a text")),
};

export const textUpTo = (octets: number): Shape<string> =>
  refine(text, (value, field) => {
    const length = Buffer.byteLength(value);
    return length <= octets
      ? value
      : field.fail(`is ${length} octets in UTF-8, over the limit of ${octets} octets: shorten it`);
  });

export const name = scalar("a name", TEXT, (typed, field, bad) => {
  if (typed === "") return bad();
  if (/\p{Cc}/u.test(typed)) return field.fail(`the name ${quote(typed)} has a control character: remove it`);
  return typed.length <= 100 ? typed.normalize() : field.fail("the name is over 100 characters: shorten it");
});

export const path: Shape<string> = {
  ...scalar("a path", { type: "string" }, (typed, field, bad) => (typed ? resolve(field.locate(typed)) : bad())),
  canonical: (field) =>
    field.node.kind === "scalar" && !isNull(field.node) && field.node.text.trim()
      ? { ...field.node, text: resolve(field.locate(field.node.text.trim())) }
      : field.node,
};

export function oneOf<const W extends string>(...words: readonly W[]): Shape<W> {
  const spellings = words.flatMap((word) => (/^\d+$/.test(word) ? [Number(word), word] : [word]));
  return scalar(alternatives(words), { enum: spellings }, (typed, field) => {
    const word = words.find((candidate) => fold(candidate) === fold(typed));
    return word ?? field.fail(`unknown value ${quote(typed)}: ${suggest(typed, words)}`);
  });
}

export function parseFlag(typed: string): boolean | undefined {
  if (/^(true|yes|on|y|1)$/i.test(typed)) return true;
  return /^(false|no|off|n|0)$/i.test(typed) ? false : undefined;
}

export const flag = scalar(
  "true or false (or yes or no)",
  { enum: [true, false, "yes", "no"] },
  (typed, _field, bad) => parseFlag(typed) ?? bad(),
);

export function digits(least: number, most: number): Shape<string> {
  const wanted = `${least === most ? least : `${least} to ${most}`} digits`;
  const pattern = new RegExp(`^[0-9]{${least},${most}}$`);
  return scalar(wanted, { ...TEXT, pattern: pattern.source }, (typed, _field, bad) =>
    pattern.test(typed) ? typed : bad(),
  );
}

export const groupId = digits(1, 8);

/** "1.000" and "1,5" mean different numbers in different countries, so only groups of three are taken. */
export function whole(least: number, most: number): Shape<number> {
  const [from, to] = [least, most].map((limit) => String(limit).replace(/\B(?=(\d{3})+$)/g, ","));
  return scalar("a whole number", { type: "integer", minimum: least, maximum: most }, (typed, field, bad) => {
    if (!/^[+-]?(\d+|\d{1,3}([,_'\s]\d{3})+)(\.0)?$/.test(typed)) return bad();
    const value = Number(typed.replace(/[,_'\s]/g, ""));
    if (value > most) return field.fail(`${quote(typed)} is over the limit of ${to}`);
    return value >= least ? value : field.fail(`${quote(typed)} is too small: give at least ${from}`);
  });
}

export const seed = whole(0, 2 ** 32 - 1);

/** The digits of a telephone number, if that is what the text is. "(0)" is not taken: it is dialled only at home. */
export function numberDigits(typed: string): string | undefined {
  if (typed.includes("(0)")) return undefined;
  return /^\+?(\d{1,20})$/.exec(typed.replace(/[\s\p{Pd}()]/gu, ""))?.[1];
}

export const telephoneNumber = scalar("a telephone number, such as +49 30 1000", TEXT, (typed, field, bad) => {
  const number = numberDigits(typed);
  if (number === undefined) return bad();
  return number.length <= 15 ? number : field.fail(`has ${number.length} digits: a number has at most 15 (E.164)`);
});

export const dtmfDigits = scalar("DTMF digits: 0 to 9, *, # and A to D", TEXT, (typed, _field, bad) => {
  const keys = typed.replace(/\s/g, "").toUpperCase();
  return /^[0-9A-D*#]{1,64}$/.test(keys) ? keys : bad();
});

const UNITS: readonly [RegExp, Millis][] = [
  [/^(ms|msecs?|milliseconds?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, 1000],
  [/^(m|mins?|minutes?)$/i, 60_000],
  [/^(h|hrs?|hours?)$/i, 3_600_000],
  [/^(d|days?)$/i, 86_400_000],
];

export const unitMillis = (unit: string): Millis | undefined => UNITS.find(([names]) => names.test(unit))?.[1];

/** The source of a pattern for a number without a sign. */
export const DECIMAL = String.raw`(?:\d{1,15}(?:\.\d{0,20})?|\.\d{1,20})`;

/** Node's timers overflow a little above this. */
const LONGEST = 24 * 86_400_000;

export const duration: Shape<Millis> = scalar(
  "a duration, such as 500ms, 0.5s or 2min",
  { type: "string", pattern: String.raw`^(\s*[0-9.]+\s*[A-Za-z]+)+$` },
  (typed, field, bad) => {
    if (new RegExp(`^${DECIMAL}$`).test(typed)) {
      return field.fail(`the duration ${typed} has no unit: write ${typed}ms or ${typed}s`);
    }
    let total = 0;
    const rest = typed.replace(new RegExp(String.raw`(${DECIMAL})\s*([a-z]+)\s*`, "giy"), (_all, count, unit) => {
      total += Number(count) * (unitMillis(String(unit)) ?? NaN);
      return "";
    });
    if (typed === "" || rest !== "" || Number.isNaN(total)) return bad();
    // 1.1 * 1000 is not 1100 in floating point.
    return total <= LONGEST ? Math.round(total * 1000) / 1000 : field.fail("is over the limit of 24 days");
  },
);

/** The duration of something that repeats or runs out. */
export const period = refine(duration, (value, field) => (value >= 1 ? value : field.fail("must be at least 1ms")));

export const durationLiteral = (millis: Millis): string =>
  millis % 1000 === 0 ? `${millis / 1000}s` : `${Number(millis.toFixed(3))}ms`;

/** `5%` or `0.05`, as a number from 0 to `most`. */
export const shareUpTo = (most: number): Shape<number> =>
  scalar(`a share from 0% to ${most * 100}%`, { ...TEXT, pattern: String.raw`^[0-9.]+\s*%?$` }, (typed, field, bad) => {
    const [, number, percent] = new RegExp(String.raw`^(${DECIMAL})\s*(%?)$`).exec(typed) ?? [];
    if (number === undefined) return bad();
    const value = Number(percent ? `${number}e-2` : number);
    if (!percent && value > 1) return field.fail(`the share ${typed} has no unit: write ${typed}%`);
    return value <= most ? value : bad();
  });

export const share = shareUpTo(1);

export const address = scalar(
  "host:port, such as 127.0.0.1:2905, msc.lab:2905 or [::1]:2905",
  { type: "string", pattern: "^.+:[0-9]+$" },
  (typed, field, bad) => {
    const [, ipv6, named, port] = /^(?:\[([0-9a-f:.]+)\]|(\w[\w.-]*)):(\d+)$/i.exec(typed) ?? [];
    const host = ipv6 ?? named;
    if (host === undefined) return bad();
    return Number(port) <= 65535 ? { host, port: Number(port) } : field.fail(`port ${port} is over the limit of 65535`);
  },
);

export const addressText = ({ host, port }: { host: string; port: number }): string =>
  `${host.includes(":") ? `[${host}]` : host}:${port}`;
