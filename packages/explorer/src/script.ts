/** What a run is made of. Shrinking works on cues, so each expectation is derived anew from the cues that are left. */
import type { Expected, StepAction, StepBody, SubscriberFields } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";

export type Cue =
  | Extract<StepBody, { kind: "act" | "wait" }>
  /** Heals every fault and lets traffic settle, which begins an episode. */
  | { kind: "rest" }
  /** Ends the episode, and expects whatever its actions have made certain. */
  | { kind: "judge" };

export const REST: Cue = { kind: "rest" };
export const JUDGE: Cue = { kind: "judge" };
export const act = (...actions: StepAction[]): Cue => ({ kind: "act", actions });
export const wait = (time: Millis): Cue => ({ kind: "wait", for: Math.round(time) });

/** A check that a view fails. */
export interface Wrong {
  rule: string;
  summary: string;
  /** An expectation that fails for as long as the fault shows. */
  expected: Expected[];
}

/** The same for one subscriber's view, with the fields that it should show. */
export type Complaint = readonly [rule: string, summary: string, fields: SubscriberFields];
