/** The shape of the table of what a busy mobile does. */
import type { ActionInput, Duration, Expectations, Patience } from "vgcs-testbed";

/** A step as a scenario file holds it. */
export type Step =
  | ActionInput
  | { wait: Duration }
  | (Patience & ({ expect: Expectations } | { expectFlow: string[] } | { expectNo: string[] }));

/** Fields by the name of a terminal or a call. A field that is `undefined` may have any value. */
export type Views = Record<string, Exclude<Expectations[string], string>>;

export type StateName =
  | "idle"
  | "listening"
  | "requesting"
  | "withdrawing"
  | "talking"
  | "talkingDedicated"
  | "settingUp"
  | "telephone"
  | "sending"
  | "fetching"
  | "updating"
  | "changingCell";

/** A column: something that the mobile can be doing. */
export interface State {
  title: string;
  means: string;
  /** Changes to the topology. */
  override?: object;
  /** The steps that come before those which the arrival needs. */
  before: Step[];
  /** Whether the link between the mobile and its BSS is slow from `enter` on, which draws the state out. */
  slow?: boolean;
  /** A state of one round trip or less begins when the network's message is already on its way. */
  brief?: boolean;
  enter: Step[];
  /** What the mobile shows while it is in the state. */
  shows: Views[string];
  /** Where everyone ends up if nothing disturbs the mobile. */
  ends: Views;
}

/** How something is made to arrive. */
export interface Staging {
  override?: object;
  /** What must have happened before the mobile enters its state. */
  given?: Step[];
  steps: Step[];
  /** For what comes from the network, a flow line that says that it is on its way. */
  sent?: string;
}

/** The expectations of a square, in the order in which they are checked. */
export interface Checks {
  /** The mobile is still in its state when it shows `first`. */
  goesOn?: boolean;
  /** What shows as soon as the event has arrived. */
  first?: Views;
  /** The steps between that and the end. */
  meanwhile?: Step[];
  /** Where everyone ends up, in so far as that differs from the state's own end. */
  ends?: Views;
  /** Messages that have been sent by then, in this order, and messages that have not. */
  flow?: string[];
  never?: string[];
  /** The steps that show what the mobile has kept for later. */
  later?: Step[];
}

export interface Result extends Checks {
  /** Its name in the matrix. */
  word: string;
  means: string;
  /** A clause of TS 43.068, one marked 42.068, or "our choice". */
  clause: string;
}

export interface Square extends Result {
  /** The result for a mobile with one receiver, where that differs. */
  oneReceiver?: Result;
  /** Replaces parts of the row's staging, where that does not suit the state. */
  staging?: Partial<Staging>;
}

/** A row: something that can arrive, with its result in each state. */
export interface Row extends Staging {
  title: string;
  means: string;
  squares: Record<StateName, Square>;
}
