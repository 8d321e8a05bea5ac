/** `since: action`: times that count from the last action, and not from the step. */
import type { Silence, Timing } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { durationText } from "@vgcs/report";
import type { StepContext, StepOutcome, Unmet } from "./context";

/** How long a step waits beyond a missed deadline, to learn how long it really took. */
export const OVERTIME: Millis = 3000;

export const silenceEnd = ({ testbed, recent }: StepContext, silence: Silence): Millis =>
  (silence.since ? recent.actionAt : testbed.now()) + silence.for;

/** The time from the last action to `t`, to the microsecond. */
export const sinceAction = ({ recent }: StepContext, t: Millis): Millis =>
  Math.max(0, Math.round((t - recent.actionAt) * 1000) / 1000);

export function lateText(took: Millis, within: Millis): string {
  const exact = durationText(took) === durationText(within);
  return `It took ${exact ? `${took} ms` : durationText(took)} from the action, and may take ${durationText(within)}`;
}

/**
 * Judges an expectation of messages or records. `wait` waits for them up to a limit, and gives the time of the last one,
 * or else what is missing.
 */
export async function awaitSent(
  context: StepContext,
  timing: Timing,
  wait: (limit: Millis) => Promise<{ last?: Millis; unmet?: Unmet }>,
): Promise<StepOutcome> {
  const { testbed, recent } = context;
  const { within, since, for: hold = 0 } = timing;
  const limit = since ? Math.max(0, recent.actionAt + within - testbed.now()) + OVERTIME : within;
  const { last = testbed.now(), unmet } = await wait(limit);
  if (unmet && since) {
    const waited = durationText(testbed.now() - recent.actionAt);
    const summary = `It did not hold within ${durationText(within)} of the action, nor within ${waited}`;
    return { unmet: recent.overflowed ? unmet : { ...unmet, summary } };
  }
  if (unmet) return { unmet };
  const heldAfter = since && sinceAction(context, last);
  if (heldAfter !== undefined && heldAfter > within) {
    const messages = recent.last((line) => line.t <= last);
    return { heldAfter, unmet: { summary: lateText(heldAfter, within), mismatches: [], messages } };
  }
  if (hold > 0) await testbed.until(() => false, since ? Math.max(0, last + hold - testbed.now()) : hold);
  return { heldAfter };
}
