/** When a condition on views holds: from the step on, or looking back to the last action. */
import type { Timing } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { durationText } from "@vgcs/report";
import type { Mismatch, Observer } from "@vgcs/testbed";
import type { StepContext } from "./context";
import { lateText, OVERTIME, sinceAction } from "./deadlines";
import { type NamedView, viewReader } from "./named-views";
import type { Change } from "./view-history";

export type See = (name: string) => NamedView | undefined;

export interface Condition {
  /** The terminals and calls that it looks at. */
  names: readonly string[];
  /** Asked after every change, so it builds no text. */
  holds(see: See): boolean;
  mismatches(see: See): Mismatch[];
}

export interface Verdict {
  miss?: { summary: string; mismatches: Mismatch[] };
  heldAfter?: Millis;
  unseen?: string;
}

interface Break {
  after: Millis;
  mismatches: Mismatch[];
}

const brokenOff = ({ after, mismatches }: Break, { for: hold = 0 }: Timing): Verdict["miss"] => ({
  summary: `It held for only ${durationText(after)} of ${durationText(hold)}`,
  mismatches,
});

/** The condition must begin to hold by `within`, and then hold unbroken. A break before `within` starts it anew. */
export function judge(context: StepContext, condition: Condition, timing: Timing): Promise<Verdict> {
  return (timing.since ? sinceTheAction : fromNow)(context, condition, timing);
}

async function fromNow(context: StepContext, condition: Condition, timing: Timing): Promise<Verdict> {
  const { testbed } = context;
  const readers = new Map(condition.names.map((name) => [name, viewReader(context, name)]));
  const see: See = (name) => readers.get(name)?.();
  const holds = () => condition.holds(see);
  const began = testbed.now();
  const deadline = began + timing.within;
  // A period is timed by when the views changed at their elements, since a busy runner may hear of it much later.
  let changedAt = began;
  const view: Observer["view"] = (_subject, _view, t = testbed.now()) => void (changedAt = Math.max(changedAt, t));
  const unobserve = timing.for ? testbed.observe({ view }) : undefined;
  let broken: Break | undefined;
  try {
    while (!broken || testbed.now() < deadline) {
      if (!(await testbed.until(holds, Math.max(0, deadline - testbed.now())))) {
        // A view that changed in time may still be on its way.
        await testbed.flush();
        if (!holds()) break;
      }
      if (!timing.for) return {};
      const since = changedAt;
      let latest: Break | undefined;
      const breaks = () => {
        if (!latest && !holds()) latest = { after: changedAt - since, mismatches: condition.mismatches(see) };
        return latest !== undefined;
      };
      if (!(await testbed.until(breaks, Math.max(0, since + timing.for - testbed.now())))) {
        await testbed.flush();
        breaks();
      }
      if (!latest || latest.after > timing.for) return {};
      broken = latest;
    }
  } finally {
    unobserve?.();
  }
  if (broken) return { miss: brokenOff(broken, timing) };
  const summary = `It did not hold within ${durationText(timing.within)}`;
  return { miss: { summary, mismatches: condition.mismatches(see) } };
}

interface Review {
  /** When it began to hold, unless it has broken off since. */
  from?: Millis;
  broken?: Break;
  /** What was wrong at the deadline. */
  mismatches: Mismatch[];
}

/** Plays the changes again, up to the one that decides. */
function review(changes: readonly Change[], condition: Condition, deadline: Millis, hold: Millis): Review {
  const views = new Map<string, NamedView | undefined>();
  const see: See = (name) => views.get(name);
  const found: Review = { mismatches: [] };
  for (const [index, { t, name, view, immediate }] of changes.entries()) {
    views.set(name, view);
    const next = changes[index + 1];
    // One event can change several views.
    if (next?.t === t && next.immediate === immediate) continue;
    if (condition.holds(see)) found.from ??= t;
    else {
      const mismatches = condition.mismatches(see);
      if (found.from !== undefined && !immediate) found.broken = { after: t - found.from, mismatches };
      if (t <= deadline || immediate) found.mismatches = mismatches;
      found.from = undefined;
    }
    if (next?.immediate) continue;
    if (found.broken && t > deadline) return { ...found, from: undefined };
    if (found.from !== undefined && (found.from > deadline || (next?.t ?? Infinity) >= found.from + hold)) break;
  }
  return found;
}

/** The step is judged as if it stood right after the action. */
async function sinceTheAction(context: StepContext, condition: Condition, timing: Timing): Promise<Verdict> {
  const { testbed, recent, history } = context;
  const { within, for: hold = 0 } = timing;
  const deadline = recent.actionAt + within;
  const givingUp = Math.max(deadline, testbed.now()) + OVERTIME;
  for (;;) {
    const now = testbed.now();
    await testbed.flush();
    const unseen = history.gap(condition.names, deadline);
    if (unseen) return { unseen };
    const { version } = history;
    const { from, broken, mismatches } = review(history.changesOf(condition.names), condition, deadline, hold);
    const heldAfter = from === undefined ? undefined : sinceAction(context, from);
    if (heldAfter !== undefined && heldAfter > within) {
      return { heldAfter, miss: { summary: lateText(heldAfter, within), mismatches } };
    }
    const due = from !== undefined ? from + hold : broken ? deadline : givingUp;
    if (now < due) await testbed.until(() => history.version !== version, Math.max(0, due - testbed.now()));
    else if (from !== undefined) return { heldAfter };
    else if (broken) return { miss: brokenOff(broken, timing) };
    else {
      const waited = durationText(now - recent.actionAt);
      const summary = `It did not hold within ${durationText(within)} of the action, nor within ${waited}`;
      return { miss: { summary, mismatches } };
    }
  }
}
