/** The parts that a role has in a requirement, read from the form in which the table of requirements has them. */
import { type FlowField, partsOf } from "@vgcs/inputs";
import type { Role, TraceMessage } from "@vgcs/protocol";
import { fieldMatches } from "../steps/expect-flows";

/** Whether the element's MSC is the call's anchor, or a relay. */
export type Area = "anchor" | "relay";

export interface Clause {
  verb: "sends" | "gets" | "sends no";
  messages: string[];
  /** `peer` is the role at the other end. */
  matches(line: TraceMessage, peer: Role | undefined): boolean;
  /** The fields that it names, for a test of their spelling. */
  fields: FlowField[];
}

export interface Part {
  requirement: string;
  role: Role;
  /** What the element does, as a sentence without its subject. For a part that leaves no message, why not. */
  text: string;
  area?: Area;
  /** None for a part that leaves no message. */
  clauses: Clause[];
}

const AREA_WORDS = { anchor: "in the anchor's area", relay: "in a relay's area" };

function readClause(text: string): Clause {
  const [, verb, names = "", rest = ""] = /^(sends no|sends|gets) (\S+)(.*)$/.exec(text) ?? [];
  if (verb === undefined) throw new Error(`A part of a requirement has the clause "${text}", which has no verb.`);
  const words = rest.split(" ").filter(Boolean);
  const [role, channel] = ["peer=", "on="].map((key) => words.find((word) => word.startsWith(key))?.slice(key.length));
  const ciphered = words.includes("ciphered");
  const choices = words
    .filter((word) => !/^(ciphered$|peer=|on=)/.test(word))
    .map((word): FlowField[] => {
      const [name = "", values] = word.split("=");
      return values?.split("|").map((value) => ({ name, value, orAbsent: /^(none|false)$/.test(value) })) ?? [{ name }];
    });
  const messages = names.split("|");
  return {
    verb: verb as Clause["verb"],
    messages,
    fields: choices.flat(),
    matches: (line, peer) =>
      messages.includes(line.message) &&
      (role ?? peer) === peer &&
      (channel ?? line.channel) === line.channel &&
      (!ciphered || line.ciphered === true) &&
      choices.every((fields) => fields.some((field) => fieldMatches(field, line))),
  };
}

function readPart(requirement: string, role: Role, source: string): Part {
  const [, prefix, body = ""] = /^(?:(anchor|relay|unseen): )?(.*)$/.exec(source) ?? [];
  if (prefix === "unseen") return { requirement, role, text: body, clauses: [] };
  const area = prefix as Area | undefined;
  const words = body
    .replaceAll("|", " or ")
    .replace(/ peer=(\w+)/g, " (with the $1)")
    .replace(/ on=(\w+)/g, " on a $1 channel");
  const text = area ? `${AREA_WORDS[area]}, ${words}` : words;
  return { requirement, role, text, area, clauses: body.split(", then ").map(readClause) };
}

const read = new Map<string, Part[]>();

/** Nothing for a requirement of the user's own, whose parts are not known. */
export function partsIn(requirement: string, role: Role): Part[] | undefined {
  const roles = partsOf(requirement);
  if (!roles) return undefined;
  const key = `${requirement} ${role}`;
  const parts = read.get(key) ?? (roles[role] ?? []).map((source) => readPart(requirement, role, source));
  read.set(key, parts);
  return parts;
}
