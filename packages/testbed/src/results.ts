/** What a run found: the content of `results.json`. Times named `t` are on the trace's clock. */
import type { Millis, Role, TraceMessage } from "@vgcs/protocol";

export const RESULTS_FORMAT = "vgcs-results/1";

export type On = "processes" | "virtual" | "containers" | "attach";

export interface Mismatch {
  /** A terminal, a group call or an element. Absent for a message flow. */
  who?: string;
  expected: string;
  seen: string;
}

/** An action that came to nothing, with no message to show for it. */
export interface DroppedAction {
  /** The index in `steps` of its step. */
  step: number;
  /** Such as `driver1 dropped press: it is in no call`. */
  text: string;
}

export interface Failure {
  /**
   * - `expectation`: a step did not hold
   * - `rule`: the trace breaks a rule of the protocol
   * - `leftover`: an element holds state for a call that has ended
   * - `unsettled`: traffic did not stop after the last step
   * - `dropped`: in virtual time, an element could not send a message, or had no use for one
   * - `died`: an element ended unasked, threw an exception or made an illegal transition
   * - `testbed`: the network could not be run
   */
  kind: "expectation" | "rule" | "leftover" | "unsettled" | "dropped" | "died" | "testbed";
  /** One line. */
  summary: string;
  t: Millis;
  /** The index in `steps` of the step that was running. */
  step?: number;
  mismatches: Mismatch[];
  /** The last messages that concerned them, or those that prove a broken rule. */
  messages: TraceMessage[];
  /** The last such actions before an expectation failed. */
  dropped?: DroppedAction[];
  rule?: string;
  clause?: string;
  element?: string;
  /** The end of a dead element's log. */
  log?: string[];
}

export interface StepResult {
  /** From 0, as in the trace's `step` events. */
  index: number;
  line?: number;
  text: string;
  /** `notTestable`: some of it could not be seen, and the rest held. */
  status: "passed" | "failed" | "notTestable" | "notRun";
  t?: Millis;
  durationMs?: Millis;
  /** With `since: action`: how long after the last action the expectation came to hold, even if that was too late. */
  heldAfterMs?: Millis;
}

/** What a terminal heard, as a WAV file in the scenario's folder. */
export interface Recording {
  by: string;
  file: string;
  t: Millis;
}

/** A foreign element has played one of its role's parts in a requirement. */
export interface Sighting {
  requirement: string;
  /** What the element did, such as `gets UPLINK_RELEASE_COMMAND, then sends UPLINK_FREE`. */
  part: string;
  element: string;
  /** Whether the element's MSC was the call's anchor or a relay. */
  area?: "anchor" | "relay";
  messages: TraceMessage[];
}

export interface ScenarioResult {
  name: string;
  file?: string;
  /** The name of its folder in the run's folder. Absent if nothing was written. */
  folder?: string;
  covers: string[];
  on: On;
  /** In virtual time, the seed of the run that is described here: the first that failed, or else the last. */
  seed?: number;
  /** How many times it ran. */
  runs: number;
  /** `error`: the testbed could not run. */
  status: "passed" | "failed" | "error" | "notTestable" | "skipped";
  /** Why it was not testable, or skipped. */
  reason?: string;
  /** On the real clock, over all runs. */
  durationMs: Millis;
  /** How many signalling messages the trace has. */
  messages: number;
  steps: StepResult[];
  failures: Failure[];
  recordings: Recording[];
  /** How many expectations held, wholly or in all that could be seen. */
  expectations?: number;
  /** For each of the checker's rules that had any, the occasions on which it was judged. */
  occasions?: Record<string, number>;
  /** What foreign elements did of the requirements that it covers. */
  played?: Sighting[];
}

/** One part of a requirement: where a foreign element played it, or else the reason why that was not seen. */
export interface PartResult extends Partial<Omit<Sighting, "requirement">> {
  part: string;
  messages: TraceMessage[];
  /** An index in `RunResult.scenarios`. */
  scenario?: number;
  reason?: string;
}

export interface RequirementResult {
  id: string;
  clause?: string;
  title?: string;
  /**
   * `failed` if any scenario that covers it failed; `passed` if none did and one passed that expects something. With a
   * foreign element, it is `passed` only if that element played its part, and `notApplicable` if it has none.
   */
  status: "passed" | "failed" | "notTestable" | "notApplicable";
  reason?: string;
  /** Indexes in `RunResult.scenarios`. */
  scenarios: number[];
  /** With a foreign element: its parts. */
  parts?: PartResult[];
  /** The messages that show a failure. */
  messages?: TraceMessage[];
  /** From `vgcs conform`: the command that tests this requirement alone. */
  command?: string;
}

export interface RuleResult {
  rule: string;
  clause: string;
  /** How often it was judged. A rule without an occasion has neither held nor been broken. */
  occasions: number;
  violations: number;
}

export interface RunResult {
  format: typeof RESULTS_FORMAT;
  on: On;
  /** In ISO 8601. */
  startedAt: string;
  durationMs: Millis;
  /** Whether no scenario failed or met an error, and the run has a verdict. */
  ok: boolean;
  /** Why the run as a whole has no verdict: it was interrupted, or nothing could be judged. */
  noVerdict?: string;
  counts: Record<ScenarioResult["status"], number>;
  /** The foreign elements of any scenario. */
  foreign: string[];
  scenarios: ScenarioResult[];
  /** Every requirement that a scenario covers. */
  requirements: RequirementResult[];
  /** Every rule of the checker, over all scenarios. */
  rules?: RuleResult[];
  /** From `vgcs conform`: the role of the element under test. */
  role?: Role;
}
