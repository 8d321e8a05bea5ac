/** Types and small facts about messages that several elements need. */
import type { Message, TalkerPriority } from "./generated/messages";

export type MessageOf<T extends Message["type"]> = Extract<Message, { type: T }>;

/** A message that belongs to one connection between a mobile and its MSC. */
export type ConnectionMessage = Extract<Message, { connection: number }>;

/** `Omit`, for each member of a union. */
export type Without<T, K extends string> = T extends unknown ? Omit<T, K> : never;

export const hasConnection = (message: Message): message is ConnectionMessage =>
  "connection" in message && message.connection !== undefined;

const RANK: Record<TalkerPriority, number> = { normal: 0, privileged: 1, emergency: 2 };

/** TS 43.068 4.2.2.1. */
export const outranks = (one: TalkerPriority, other: TalkerPriority): boolean => RANK[one] > RANK[other];

/** A normal request is signalled as one without talker priority. */
export const aboveNormal = (priority: TalkerPriority): TalkerPriority | undefined =>
  priority === "normal" ? undefined : priority;

/** What an emergency reset leaves of a talker's priority. */
export const afterReset = (priority: TalkerPriority): TalkerPriority =>
  priority === "emergency" ? "normal" : priority;

/** Splits a list that may not fit in one message. An empty list gives one empty part. */
export function inParts<T>(items: readonly T[], size: number): T[][] {
  const count = Math.max(1, Math.ceil(items.length / size));
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}
