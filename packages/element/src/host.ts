/** The boundary between an element, which does no I/O, and the host that runs it. */
import type { Air, Message, Millis, Reference } from "@vgcs/protocol";
import type { DropReason } from "./drops";
import type { Action, Signal, View } from "./actions";

export interface Timer {
  cancel(): void;
}

export type LogFields = Record<string, string | number | boolean | undefined>;

/** A line of `records.jsonl`. The host adds the time and the element's name. */
export interface EventRecord extends LogFields {
  record: string;
  call?: Reference;
}

/** Ordered key-value storage that outlives a restart. A write is durable when it returns. */
export interface Store {
  /** Every entry, in the order in which its key was first written. */
  load(): [key: string, value: string][];
  /** Applies all changes or none. `undefined` deletes. */
  write(changes: readonly (readonly [key: string, value: string | undefined])[]): void;
}

/** A host never calls into its element from within one of these methods. */
export interface Host {
  /** A monotonic clock. */
  now(): Millis;
  /** Milliseconds since 1970, for time stamps that outlive the process. */
  wallClock(): number;
  /** Runs `task` once. A delay of 0 runs it after the messages that have already arrived. */
  after(delay: Millis, task: () => void): Timer;
  /** A random integer from 1 to 2^32 - 1: cryptographic on sockets, seeded in virtual time. */
  random(): number;
  /** Sends in order, or drops the message if the link is down. On the radio, `key` enciphers it. */
  send(peer: string, message: Message, air?: Air, key?: Uint8Array): void;
  /** Sends an RTP packet to the port that `peer` named when its link opened. */
  sendRtp(peer: string, packet: Uint8Array): void;
  isUp(peer: string): boolean;
  /** True while work arrives faster than the element gets through it. */
  overloaded(): boolean;
  log(level: "debug" | "info" | "warn" | "error", text: string, fields?: LogFields): void;
  /** Counts and logs input that the element does not use. */
  drop(reason: DropReason, fields?: LogFields): void;
  record(record: EventRecord): void;
  signal(signal: Signal): void;
  /** Notes a state change, for the explorer's coverage. Elements call it through `StateMachine.step`. */
  transition(machine: string, from: string, to: string): void;
  store(): Store;
}

/** A network element. Its constructor takes a host and its provisioning; all its links are down at first. */
export interface Element {
  linkUp(peer: string): void;
  /** Whatever was in flight is lost. Both ends see `linkDown` before the next `linkUp`. */
  linkDown(peer: string): void;
  /**
   * Returns false for a message that it never expects from this peer; the host then counts it. `inClear` says that the
   * frame was not enciphered.
   */
  receive(peer: string, message: Message, air?: Air, inClear?: boolean): boolean;
  receiveRtp?(peer: string, packet: Uint8Array): void;
  /** The key for an enciphered radio frame. Without one the frame is passed over. */
  cipherKey?(peer: string, air: Air): Uint8Array | undefined;
  /** Whether it is fit to serve, beyond having its links up. Cheap: a host may ask after every event. */
  ready?(): boolean;
  act?(action: Action): void;
  /** What it shows of a terminal, by name, or of a group call, by reference. Views change only during an event. */
  view?(subject: string): View | undefined;
  /** The calls for which it holds state or timers, each with a word on what it holds. */
  holdings?(): { call: Reference; what: string }[];
}
