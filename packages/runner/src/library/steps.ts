/** A scenario's steps as TypeScript types: what a file may say, a program may say. */
import type { Forcing, TalkerLevel } from "@vgcs/element";
import type { CallFields, DispatcherFields, SubscriberFields } from "@vgcs/inputs";
import type { Rate } from "@vgcs/protocol";

export type Duration = `${number}${"" | " "}${"ms" | "s" | "min"}`;

/** Digits with leading zeros must be given as a string. */
export type Digits = string | number;

/** A name alone is short for `{ by: name }`. */
type By<Options = unknown> = string | ({ by: string } & Options);

/** Each action's argument. */
export interface Actions {
  call: { by: string; group: Digits; immediate?: boolean; info?: string } & Forcing;
  press: By<{ priority?: TalkerLevel } & Forcing>;
  release: By;
  resetEmergency: By<Forcing>;
  end: By<Forcing>;
  leave: By;
  join: { by: string; call: string };
  activate: { by: string; group: Digits };
  deactivate: { by: string; group: Digits };
  move: { by: string; to: string };
  assign: { by: string; channel: "group" | "dedicated" };
  dial: { by: string; to: string };
  answer: By;
  hangUp: By;
  hold: By;
  resume: By<{ call?: string }>;
  dtmf: { by: string; digits: string };
  speak: { by: string; for: Duration } | { by: string; wav: string; for?: Duration };
  record: { by: string; to: string };
  sms: { by: string; to: string; text: string };
  loseRadio: By;
  regainRadio: By;
  failCell: string;
  restoreCell: string;
  reorganisePaging: string;
  reconfigure: { cell: string; call: string; rate?: Rate; after?: Duration };
  /** A message, written as a flow line. */
  inject: string;
  deafen: { who: string; to: string };
  reset: "all";
  kill: string;
  start: string;
  cut: [string, string];
  heal: [string, string];
  delay: { between: [string, string]; by: Duration };
  loss: { between: [string, string]; share: number | `${number}%` };
}

/** One action as a file holds it, such as `{ press: "driver1" }`. */
export type ActionInput = { [Verb in keyof Actions]: Record<Verb, Actions[Verb]> }[keyof Actions];

/** A method for each action. It resolves when the action has been handed over, and does not wait for the result. */
export type ActionMethods = { [Verb in keyof Actions]: (argument: Actions[Verb]) => Promise<void> };

type OrNone<Fields> = { [Field in keyof Fields]: Fields[Field] | (null extends Fields[Field] ? "none" : never) };

/** Fields by the name of a terminal or a group call. A word alone is short for `{ state: word }`. */
export type Expectations = Record<
  string,
  | NonNullable<SubscriberFields["state"] | DispatcherFields["state"]>
  | OrNone<SubscriberFields>
  | OrNone<DispatcherFields>
  | CallFields
>;

export interface Patience {
  /** How long to wait for it; 3s by default. */
  within?: Duration;
  /** How long it must then hold, unbroken. */
  for?: Duration;
  /** `within` counts from the last action, and not from this step. */
  since?: "action";
}

export interface Restraint {
  /** How long to watch; 500ms by default. */
  for?: Duration;
  /** `for` counts from the last action, and not from this step. */
  since?: "action";
  /** How many may match each pattern; none by default. */
  beyond?: number;
}

/** Keys of a line of `records.jsonl`, such as `{ record: "talker", element: "north", imsi: "driver1" }`. */
export type RecordInput = { record: string } & Record<string, string>;

/** A record, so that the compiler sees to it that no action is missing. */
export const VERBS: Record<keyof Actions, true> = {
  call: true,
  press: true,
  release: true,
  resetEmergency: true,
  end: true,
  leave: true,
  join: true,
  activate: true,
  deactivate: true,
  move: true,
  assign: true,
  dial: true,
  answer: true,
  hangUp: true,
  hold: true,
  resume: true,
  dtmf: true,
  speak: true,
  record: true,
  sms: true,
  loseRadio: true,
  regainRadio: true,
  failCell: true,
  restoreCell: true,
  reorganisePaging: true,
  reconfigure: true,
  inject: true,
  deafen: true,
  reset: true,
  kill: true,
  start: true,
  cut: true,
  heal: true,
  delay: true,
  loss: true,
};
