/** The lines of `trace.jsonl`. */
import type { Millis } from "./durations";
import type { CallPriority, Imsi, Msisdn, Reference } from "./identities";
import type { ChannelPolicy, NetworkSettings, Right, Role } from "./provisioning";

export const TRACE_FORMAT = "vgcs-trace/1";

export interface TracedCall {
  name: string;
  groupId: string;
  anchor: string;
  cells: string[];
  originateFrom: string[];
  priority: CallPriority;
  ciphered: boolean;
  channels: ChannelPolicy;
  noActivity: Millis;
  maxTalk?: Millis;
  dispatchers: { called: Msisdn[]; mayOriginate: Msisdn[]; mayTerminate: Msisdn[] };
}

export interface TracedMobile {
  imsi: Imsi;
  msisdn: Msisdn;
  /** Where it is when the trace begins. */
  cell: string;
  fleet: string;
  groups: Record<string, Right[]>;
  info?: string;
  roaming?: boolean;
  wrongKey?: boolean;
  noGroupKeys?: boolean;
  dispatcher?: boolean;
}

/** The first line: all that is needed to judge or draw the rest. It holds no key or password. */
export interface TraceHeader {
  format: typeof TRACE_FORMAT;
  name?: string;
  on: string;
  seed?: number;
  network: NetworkSettings;
  /** `msc` is the MSC to which a BSS, GCR or VLR belongs. */
  elements: Record<string, { role: Role; msc?: string; foreign?: boolean }>;
  cells: Record<string, { bss: string; lac: number; id: number; capacity?: number }>;
  calls: Record<Reference, TracedCall>;
  mobiles: Record<string, TracedMobile>;
  /** The number of each fixed dispatcher. */
  lines: Record<string, Msisdn>;
}

/** Octets are in hexadecimal; a field at its default value is left out. */
export type TraceValue = string | number | boolean | TraceValue[] | { [field: string]: TraceValue };

/** A message, at the moment when it was sent. */
export interface TraceMessage {
  t: Millis;
  /** An element or a mobile. */
  from: string;
  /** An element, a mobile or, for a broadcast, a cell. */
  to: string;
  message: string;
  call?: Reference;
  fields: Record<string, TraceValue>;
  /** On the radio: the cell and the kind of channel. */
  cell?: string;
  channel?: "common" | "group" | "dedicated";
  /** On a group channel: the call that it carries, which for a notification is not `call`. */
  group?: Reference;
  ciphered?: true;
}

/**
 * Anything else. The events are:
 * - `step`: a scenario step begins (`index`, `line`, `text`)
 * - `action`: what a user or operator did (`verb` and the action's own keys), or a fault (`kill`, `cut` and so on)
 * - `linkUp`, `linkDown`: as one end saw it (`element`, `peer`)
 * - `dropped`: input that an element did not use (`element`, `reason`)
 * - `settled`: traffic has settled
 */
export interface TraceEvent {
  t: Millis;
  event: string;
  [key: string]: TraceValue | undefined;
}

export type TraceLine = TraceMessage | TraceEvent;

export const isTraceMessage = (line: TraceLine): line is TraceMessage => !("event" in line);
