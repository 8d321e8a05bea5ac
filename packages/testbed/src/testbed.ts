/** A running network as the runner, the load generator and the console see it, whichever host carries it. */
import type { Action, HostAction, EventRecord, Signal, View } from "@vgcs/element";
import type { Millis, NetworkPlan, Reference, TraceLine } from "@vgcs/protocol";

export type Fault =
  | { verb: "kill" | "start"; element: string }
  /** `heal` also ends any delay and loss. */
  | { verb: "cut" | "heal"; between: [string, string] }
  | { verb: "delay"; between: [string, string]; by: Millis }
  /** `share` of the packets, from 0 to 1. Signalling is retransmitted; speech is not. */
  | { verb: "loss"; between: [string, string]; share: number };

export interface Handover {
  element: string;
  action: Action | HostAction;
}

export interface Subject {
  element: string;
  /** A terminal's name or a call's reference. */
  subject: string;
}

/** Times are on the clock of `Testbed.now`. */
export interface Observer {
  /** Lines come with each cause before its effect, and `t` never falls. */
  trace?(line: TraceLine): void;
  /** With `false` it has no need of radio messages and users' actions, which a host may then leave out. */
  traceRadio?: boolean;
  /** With `false` it has no need of `wire` events, which a host may then leave out. */
  traceOctets?: boolean;
  record?(t: Millis, element: string, record: EventRecord): void;
  /** `t` is when the element gave the signal. */
  signal?(t: Millis, element: string, signal: Signal): void;
  /** One JSON line of an element's log. */
  log?(element: string, line: string): void;
  /** A watched view has changed. `t` is when its element saw that, if the word took time to come. */
  view?(subject: Subject, view: View | undefined, t?: Millis): void;
  transition?(machine: string, from: string, to: string): void;
}

export interface ElementStatus {
  element: string;
  running: boolean;
  /** The peers to which its link is up. */
  links: string[];
  holdings: { call: Reference; what: string }[];
  sent: number;
  received: number;
  dropped: Record<string, number>;
  /** Not measured in virtual time. `cpu` counts from the process's start; `loopLag` is since the last status. */
  usage?: { cpu: Millis; rss: number; heap: number; loopLag: { p99: Millis; max: Millis } };
}

export interface Testbed {
  readonly plan: NetworkPlan;
  /** Milliseconds since the start. */
  now(): Millis;
  /** Resolves when every link is up and every element is ready. */
  start(): Promise<void>;
  /** Returns a function that ends the observation. Observe before `start` to miss nothing. */
  observe(observer: Observer): () => void;
  /** Hands all over at one instant. When it resolves, watched views show the immediate effect. */
  act(handovers: readonly Handover[]): Promise<void>;
  /** `start` resolves when the element's links to running peers are up. */
  fault(fault: Fault): Promise<void>;
  /** Puts an event in the trace, after all that has been sent so far and before the effects of later actions. */
  mark(event: string, details?: Record<string, unknown>): Promise<void>;
  /** Keeps the views of these subjects current until the returned function is called. */
  watch(subjects: readonly Subject[]): Promise<() => void>;
  /** The latest view of a watched subject; none if its element is dead or foreign. */
  view(subject: Subject): View | undefined;
  /** Lets time pass until `holds`, which is tried now and after every change of a view or the trace. */
  until(holds: () => boolean, limit: Millis): Promise<boolean>;
  /** Resolves when observers have been given all that happened before the call. */
  flush(): Promise<void>;
  /** Of every built-in element. */
  status(): Promise<ElementStatus[]>;
  /** Ends all that it started. Safe to call twice, and after a failed `start`. */
  stop(): Promise<void>;
}
