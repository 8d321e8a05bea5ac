/** What a user or an operator does to an element, and what can be seen of it. Plain JSON. */
import type { Cause, Imsi, Millis, Msisdn, Rate, Reference } from "@vgcs/protocol";

export type TalkerLevel = "normal" | "privileged" | "emergency";

/** With `force` the mobile skips its own checks, so that the network's are tested. */
export interface Forcing {
  force?: boolean;
  token?: "none" | "wrong";
}

/** What is spoken: a tone in hertz, or 8 kHz A-law audio in base64. */
export type Sound = { tone: number } | { alaw: string };

/** Handed to the fleet or fixed dispatcher that hosts `by`. `to` holds digits, except in `move`. */
export type TerminalAction = { by: string } & (
  | ({ verb: "call"; group: string; immediate?: boolean; info?: string } & Forcing)
  | ({ verb: "press"; priority?: TalkerLevel } & Forcing)
  | ({ verb: "resetEmergency" | "end" } & Forcing)
  | { verb: "release" | "leave" | "loseRadio" | "regainRadio" }
  | { verb: "join"; call: Reference }
  | { verb: "activate" | "deactivate"; group: string }
  | { verb: "move"; to: string }
  | { verb: "dial"; to: string }
  | { verb: "answer" | "hangUp" | "hold" }
  | { verb: "resume"; call?: Reference }
  | { verb: "dtmf"; digits: string }
  | { verb: "speak"; for: Millis; sound: Sound }
  /** The terminal emits `audio` events for what it plays while this is on. */
  | { verb: "monitor"; on: boolean }
  | { verb: "sms"; to: string; text: string }
);

/** Handed to the BSS of `cell`. */
export type CellAction = { cell: string } & (
  | { verb: "failCell" | "restoreCell" | "reorganisePaging" }
  | { verb: "reconfigure"; call: Reference; rate?: Rate; after: Millis }
);

/** Handed to every MSC; the one that serves this talker moves it (TS 43.068 7.2). */
export interface AssignAction {
  verb: "assign";
  imsi: Imsi;
  channel: "group" | "dedicated";
}

/** Handed to every built-in element: forget calls, messages and users' choices, as after a first start. */
export interface ResetAction {
  verb: "reset";
}

export type Action = TerminalAction | CellAction | AssignAction | ResetAction;

/** Handed to an element's host, which sends the frame to `peer` without the element's knowledge. */
export interface Injection {
  verb: "inject";
  peer: string;
  /** An envelope, in base64. */
  frame: string;
}

/** Handed to an element's host, which passes the element no more messages from `peer`, until a reset. */
interface Deafening {
  verb: "deafen";
  peer: string;
}

/** What a script asks of a host, to play a part in its element's place. */
export type HostAction = Injection | Deafening;

export type UserCause =
  "busy" | "preempted" | "notAuthorized" | "notSubscribed" | "noSuchCall" | "congestion" | "released" | "radioLost";

interface TerminalView {
  call?: Reference;
  emergency: boolean;
  cause?: UserCause;
  inbox: readonly string[];
  /** The outcome of the last short message that it sent. */
  report?: "accepted" | "failed";
  /** The senders of the call acknowledgements that it has received (TS 42.068 4 l). */
  acknowledgedBy: readonly Msisdn[];
  /** The speakers' tones, in hertz, in the audio that it is playing. */
  tones: readonly number[];
}

export interface SubscriberView extends TerminalView {
  kind: "subscriber";
  state: "idle" | "listening" | "requesting" | "talking" | "dedicated";
  cell: string;
  registered: boolean;
  channel?: "group" | "dedicated";
  rate?: Rate;
  uplink?: "free" | "busy";
  talkerPriority?: TalkerLevel;
  talkerInfo?: string;
  muted: boolean;
  paged?: "sms" | "call";
  notified: readonly Reference[];
}

export interface DispatcherView extends TerminalView {
  kind: "dispatcher";
  state: "idle" | "connected" | "held";
  info?: string;
  waiting: readonly Reference[];
  held: readonly Reference[];
  /** Whether the grant tone is in the audio that it is playing. */
  grantTone: boolean;
}

/** A GCR's view of a reference. */
export interface RegisterView {
  kind: "register";
  status: "ongoing" | "none";
}

/** A BSS's view of a reference: its cells with a channel. */
export interface ChannelsView {
  kind: "channels";
  cells: readonly string[];
}

/** The anchor's view of a call that is up. */
export interface AnchorView {
  kind: "anchor";
  uplink: "free" | "busy";
  talkerPriority?: TalkerLevel;
  emergency: boolean;
  relays: readonly string[];
}

export type View = SubscriberView | DispatcherView | RegisterView | ChannelsView | AnchorView;

/** Moments that a load test, a recording or the account of a failure needs, and that no view shows. */
export type Signal =
  /** The mobile has taken a press that it cannot send at once. */
  | { kind: "pressed"; by: string }
  /** A press left the mobile; `access` is its request reference. */
  | { kind: "requested"; by: string; access: number }
  /** A press ended. Each `press` action gives exactly one. `local`: it never left the mobile. */
  | {
      kind: "press";
      by: string;
      outcome: "granted" | "denied" | "withdrawn" | "unanswered";
      local: boolean;
      cause?: UserCause;
    }
  /** From a BSS: the final answer to an access, the network's or its own. */
  | { kind: "settled"; by: string; call: Reference; access: number; accepted: boolean; cause?: Cause }
  /**
   * An action has come to nothing, and no message tells of that. `who` is the terminal, the cell or, for `assign`, the
   * IMSI. A press gives its own signal instead.
   */
  | { kind: "dropped"; who: string; verb: Action["verb"]; why: string; cause?: UserCause }
  | { kind: "turnEnded"; by: string; cause?: UserCause }
  /** A set-up that the mobile itself gave up has no cause. */
  | { kind: "setUp"; by: string; connected: boolean; cause?: UserCause }
  /** A short message arrived: once for a whole group channel, or for one terminal. `own`: it is the sender's copy. */
  | { kind: "delivered"; text: string; recipients: number; cell?: string; own?: boolean }
  /** 20 ms of A-law audio, in base64, that a monitored terminal played. */
  | { kind: "audio"; by: string; alaw: string };
