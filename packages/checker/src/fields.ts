/** Reading a line. A trace may come from anywhere, so a field of the wrong type counts as absent. */
import type { TraceMessage, TraceValue } from "@vgcs/protocol";

export type Line = TraceMessage;

export function numberIn({ fields }: Line, name: string): number | undefined {
  const value = fields[name];
  return typeof value === "number" ? value : undefined;
}

export function textIn({ fields }: Line, name: string): string | undefined {
  const value = fields[name];
  return typeof value === "string" ? value : undefined;
}

/** The entries of a list, which a trace leaves out if it is empty. */
export const listOf = (value: TraceValue | undefined): TraceValue[] => (Array.isArray(value) ? value : []);

/** The fields of a nested message, or nothing. */
export const recordOf = (value: TraceValue | undefined): Record<string, TraceValue> | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;

export function within({ fields }: Line, name: string, inner: string): TraceValue | undefined {
  return recordOf(fields[name])?.[inner];
}

export const TALKER_PRIORITIES = ["normal", "privileged", "emergency"];
export const [NORMAL, EMERGENCY] = [0, 2];

/** The talker priority as a number, so that higher is greater. */
export const levelIn = (line: Line): number =>
  Math.max(0, TALKER_PRIORITIES.indexOf(textIn(line, "talkerPriority") ?? ""));

/** A record's own entry: a name such as `constructor` finds nothing else. */
export const entry = <T>(record: Record<string, T>, name: string | undefined): T | undefined =>
  name !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;

/** The name of a link, whichever end comes first. */
export const pair = (one: string, other: string): string => (one < other ? `${one} ${other}` : `${other} ${one}`);
