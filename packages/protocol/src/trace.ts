/** The lines of `trace.jsonl`. */
import type { Millis } from "./durations";
import type { CallPriority, Imsi, Msisdn, Reference } from "./identities";
import type { NetworkSettings } from "./network-settings";
import type { ChannelPolicy, Right, Role } from "./provisioning";

export const TRACE_FORMAT = "vgcs-trace/1";

/** One group call of the topology. */
export interface TracedCall {
  /** The call's name in the topology. */
  name: string;
  /** The group ID. */
  groupId: string;
  /** The name of the anchor MSC. */
  anchor: string;
  /** The names of the cells of the group call area. */
  cells: string[];
  /** The names of the cells from which the group ID sets up this call. */
  originateFrom: string[];
  /** The call's eMLPP level. */
  priority: CallPriority;
  /** Whether the call is ciphered on the radio. */
  ciphered: boolean;
  /** When a cell gives the call its channel. */
  channels: ChannelPolicy;
  /** The anchor ends the call after this long without activity. */
  noActivity: Millis;
  /** The anchor ends a talker's turn after this long. There is no limit if absent. */
  maxTalk?: Millis;
  /** The call's dispatchers, by their numbers. */
  dispatchers: {
    /** Those whom the anchor calls at set-up. */
    called: Msisdn[];
    /** Those who may set the call up or join it by dialling. */
    mayOriginate: Msisdn[];
    /** Those who may end the call. */
    mayTerminate: Msisdn[];
  };
}

/** One subscriber or mobile dispatcher of the topology. */
export interface TracedMobile {
  /** The subscriber's IMSI. */
  imsi: Imsi;
  /** The subscriber's telephone number. */
  msisdn: Msisdn;
  /** The name of the cell in which it is when the trace begins. */
  cell: string;
  /** The name of the fleet that hosts it. */
  fleet: string;
  /** The group IDs of which it is a member, each with its rights in that group. */
  groups: Record<string, Right[]>;
  /** The text that listeners are shown while it talks. */
  info?: string;
  /** It belongs to another network, and may use only the `supraPlmnGroups`. */
  roaming?: boolean;
  /** The USIM's individual key differs from the HLR's. */
  wrongKey?: boolean;
  /** The USIM has no group keys. */
  noGroupKeys?: boolean;
  /** It is a mobile dispatcher. */
  dispatcher?: boolean;
}

/**
 * The first line of a trace describes the network, with all that is needed to judge or draw the rest. It holds no key
 * or password.
 */
export interface TraceHeader {
  /** Names this format and its version. */
  format: typeof TRACE_FORMAT;
  /** The name of the scenario or run. */
  name?: string;
  /** Where the elements ran: `processes`, `virtual`, `containers` or `attach`. */
  on: string;
  /** In virtual time: the seed that repeats the run. */
  seed?: number;
  /** The settings that all elements share. */
  network: NetworkSettings;
  /** Every element, by its name. */
  elements: Record<
    string,
    {
      /** The kind of element. */
      role: Role;
      /** For a BSS, GCR or VLR: the name of the MSC to which it belongs. */
      msc?: string;
      /** For a BSS that has the standard A interface. */
      aInterface?: "3gpp";
      /** For each end of a standard A interface: its signalling point code. */
      pointCode?: number;
      /** For a real BSC: the mobiles reach it over Abis, so its radio is shown as the fleet's gateway reads it. */
      abis?: true;
      /** It is not a built-in element. Messages between two foreign elements are not traced. */
      foreign?: boolean;
      /** It was running before the trace began, and may know what the trace does not show. */
      external?: boolean;
    }
  >;
  /** Every cell, by its name. */
  cells: Record<
    string,
    {
      /** The name of its BSS. */
      bss: string;
      /** The location area code. */
      lac: number;
      /** The cell identity. */
      id: number;
      /** How many full-rate channels it has for group calls. Unlimited if absent. */
      capacity?: number;
    }
  >;
  /** Every group call, by its reference. */
  calls: Record<Reference, TracedCall>;
  /** Every subscriber and mobile dispatcher, by its name. */
  mobiles: Record<string, TracedMobile>;
  /** The number of each fixed dispatcher, by its name. */
  lines: Record<string, Msisdn>;
}

/** The value of a field. Octets are a string in hexadecimal, and an enum's value is its name in lower camel case. */
export type TraceValue = string | number | boolean | TraceValue[] | { [field: string]: TraceValue };

/**
 * A message line records one message on one link, at the moment when it was sent. A message between a mobile and its
 * MSC has two lines: one for the radio, and one for the A interface.
 */
export interface TraceMessage {
  /** The time since the start of the run. */
  t: Millis;
  /** The name of the element or mobile that sent it. An SMPP application is `smpp:` and its system ID. */
  from: string;
  /** The name of the element or mobile that it was sent to or, for a broadcast, of the cell. */
  to: string;
  /** The message's name, such as `UPLINK_REQUEST`. */
  message: string;
  /** The message's `call` field or, if it has none, the call of the group channel on which it travelled. */
  call?: Reference;
  /**
   * The message's other fields, under their names in lower camel case. Secret fields are left out. So are an absent
   * optional field, an empty list, and a field that is not optional and holds 0, `false` or nothing. An enum that is
   * not optional is always there.
   */
  fields: Record<string, TraceValue>;
  /**
   * On the standard A interface, which has no `instance` and no `turn`: the values that they have at the built-in
   * ends. Flow lines may name them. The checker does not read them, and works both out for itself.
   */
  inferred?: Record<string, TraceValue>;
  /** On the radio: the name of the cell. */
  cell?: string;
  /** On the radio: the kind of channel. */
  channel?: "common" | "group" | "dedicated";
  /**
   * On a group channel: the call that the channel carries. For a notification of another call it differs from `call`.
   */
  group?: Reference;
  /** The frame travelled on the slow associated control channel (SACCH). */
  sacch?: true;
  /** The frame travelled enciphered. The trace shows it in the clear. */
  ciphered?: true;
}

/**
 * An event line records anything that is not a message. The events are:
 *
 * - `step`: a step of the scenario begins. `index` counts the steps from 0, `line` is the step's line in its file if it
 *   has one, and `text` is the step in the form that a file has.
 * - `action`: a user or an operator did something, or a fault was applied. `verb` says what, and decides the other keys.
 * - `linkUp`: `element` has seen its link to `peer` come up. Each built-in end of the link writes its own event.
 * - `linkDown`: `element` has seen its link to `peer` go down.
 * - `dropped`: `element` could not use some input, and discarded it. `reason` is a word, such as `damaged` or
 *   `unexpected`. On a real clock, `peer` names the link if there is one, and an element writes at most 20 a second for
 *   each reason. In virtual time, `why` says what made a message `unsendable`.
 * - `wire`: the `octets` of one message of the `protocol` `m3ua` passed `from` one end of a standard A interface `to` the
 *   other. They are in hexadecimal, with each key overwritten by zeros. Heartbeats are left out.
 * - `gap`: the runner read too slowly, so `element` left entries out of the trace. `missed` is their number.
 * - `settled`: traffic has settled, which means that only periodic messages are still being sent.
 * - `end`: the last line of a run. `settled` is `true` if traffic had settled by then.
 */
export interface TraceEvent {
  /** The time since the start of the run. */
  t: Millis;
  /** The event's name. Only an event line has this key. */
  event: string;
  [key: string]: TraceValue | undefined;
}

export type TraceLine = TraceMessage | TraceEvent;

export const isTraceMessage = (line: TraceLine): line is TraceMessage => !("event" in line);

/** The turn that a message is about, on either A interface. */
export const turnOf = ({ fields, inferred }: TraceMessage): TraceValue | undefined => fields.turn ?? inferred?.turn;
