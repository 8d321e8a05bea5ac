/** A checked scenario. Every name in it exists, and every step is one that its subject can take. */
import type { CellAction, TalkerLevel, TerminalAction, UserCause } from "@vgcs/element";
import type { Millis, Rate } from "@vgcs/protocol";
import type { Fault } from "@vgcs/testbed";
import type { Position } from "../reader/errors";
import type { Topology } from "../topology/types";

/** Names have been resolved as the elements need them: `call` is a reference, and `to` is digits except in `move`. */
export type StepAction =
  | Exclude<TerminalAction, { verb: "speak" | "monitor" }>
  /** The speaker's own tone, or a file by its absolute path. Without `for`, the whole file. */
  | { verb: "speak"; by: string; for: Millis; wav?: undefined }
  | { verb: "speak"; by: string; for?: Millis; wav: string }
  /** `to` is a bare file name, for the scenario's output folder. */
  | { verb: "record"; by: string; to: string }
  | { verb: "assign"; by: string; channel: "group" | "dedicated" }
  | { verb: "inject"; line: SentLine }
  | { verb: "deafen"; who: string; to: string }
  | { verb: "reset"; what: "all" }
  | CellAction
  | Fault;

/** Expected values are in the user's terms: calls and terminals by name. `null` is `none`; absent is not looked at. */
interface TerminalFields {
  call?: string | null;
  emergency?: boolean;
  cause?: UserCause | null;
  /** In order. Every other list is in any order. */
  inbox?: string[];
  hears?: string[];
  report?: "accepted" | "failed" | null;
  acknowledgedBy?: string[];
}

export interface SubscriberFields extends TerminalFields {
  state?: "idle" | "listening" | "requesting" | "talking" | "dedicated";
  cell?: string;
  registered?: boolean;
  channel?: "group" | "dedicated" | null;
  rate?: Rate | null;
  uplink?: "free" | "busy" | null;
  talkerPriority?: TalkerLevel | null;
  talkerInfo?: string | null;
  muted?: boolean;
  paged?: "sms" | "call" | null;
  notified?: string[];
}

export interface DispatcherFields extends TerminalFields {
  state?: "idle" | "connected" | "held";
  info?: string | null;
  waiting?: string[];
  held?: string[];
  grantTone?: boolean;
}

export interface CallFields {
  status?: "ongoing" | "none";
  cells?: string[];
}

export type Expected =
  | { kind: "subscriber"; name: string; fields: SubscriberFields }
  | { kind: "dispatcher"; name: string; fields: DispatcherFields }
  | { kind: "call"; name: string; fields: CallFields };

/**
 * A field of a flow line. `name` is spelled as in the trace; a dotted one reaches into a nested message. Without `value`,
 * the field must be set. `value` is `String(traced value)`. `orAbsent`: the value is the field's default, or `none`,
 * so a message that leaves the field out matches.
 */
export interface FlowField {
  name: string;
  value?: string;
  orAbsent?: boolean;
}

export interface FlowLine {
  /** Absent for `any`. */
  from?: string;
  to?: string;
  message: string;
  fields: FlowField[];
  /** The line as the user wrote it. */
  text: string;
}

/** A message to be sent. Each of its fields has a value. */
export type SentLine = FlowLine & { from: string; to: string };

/** The value that stands for what the field last held. */
export const LAST = "last";

export interface RecordPattern {
  record: string;
  /** As the user named it. */
  element?: string;
  /** The elements whose records it means. */
  writers: string[];
  /** As a record holds them: references, IMSIs and numbers. `null` is `none`. */
  fields: Record<string, string | null>;
}

/** Of a step that waits for something. With `since`, `within` counts from the last action and not from the step. */
export interface Timing {
  within: Millis;
  for?: Millis;
  since?: "action";
}

/** Of a step that forbids something. With `since`, `for` counts from the last action. `beyond` is how many may match. */
export interface Silence {
  for: Millis;
  since?: "action";
  beyond?: number;
  /** Messages that do not count if they say nothing new. No file can give it. */
  mayRepeat?: readonly string[];
}

export type StepBody =
  /** One action, or those of a `together`. */
  | { kind: "act"; actions: StepAction[] }
  | { kind: "wait"; for: Millis }
  | ({ kind: "expect"; expected: Expected[] } & Timing)
  | ({ kind: "expectTalker"; among: string[] } & Timing)
  | ({ kind: "expectFlow"; lines: FlowLine[] } & Timing)
  | ({ kind: "expectNo"; lines: FlowLine[] } & Silence)
  | ({ kind: "expectRecord"; records: RecordPattern[] } & Timing)
  | ({ kind: "expectNoRecord"; records: RecordPattern[] } & Silence);

export type Step = StepBody & {
  /** The step on one line, as YAML. */
  text: string;
  /** Absent for a step that came from a program. */
  source?: Position;
};

export interface Scenario {
  name: string;
  file: string;
  topology: Topology;
  covers: string[];
  seed?: number;
  /** It depends on exact timing, or is too long for a real clock. */
  only?: "virtual";
  /** The limit of the standard A interface for which it is not run where a BSS has that interface. */
  protobufOnly?: string;
  steps: Step[];
}
