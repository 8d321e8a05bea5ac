/** Makes a failing run as short as it can be while it still fails in the same way. */
import type { StepBody } from "@vgcs/inputs";
import { type Fault, play, type Run, type Setting } from "./play";
import type { Cue } from "./script";

/** Counted in runs, not in seconds, so that the result is the same on every machine. */
const MOST_TRIES = 500;
/** Leaving a step out changes later latencies, so a race may need another seed. */
const OTHER_SEEDS = 2;

export interface Shrunk {
  seed: number;
  steps: StepBody[];
  fault: Fault;
}

function joinWaits(steps: readonly Cue[]): Cue[] {
  const joined: Cue[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    if (step.kind !== "wait") joined.push(step);
    else if (last?.kind === "wait") joined[joined.length - 1] = { kind: "wait", for: last.for + step.for };
    else if (last) joined.push(step);
  }
  return joined;
}

function simplerForms(step: Cue): Cue[] {
  if (step.kind === "wait")
    return [100, 1000].filter((time) => time < step.for).map((time) => ({ ...step, for: time }));
  if (step.kind !== "act") return [];
  const { actions } = step;
  if (actions.length > 1) return actions.map((_, index) => ({ ...step, actions: actions.toSpliced(index, 1) }));
  return actions.flatMap((action) =>
    action.verb === "call" && (action.immediate || action.force || action.info)
      ? [{ ...step, actions: [{ verb: "call", by: action.by, group: action.group }] }]
      : [],
  );
}

/** Nothing if the run with this seed has no fault of this kind. */
export async function shrink(setting: Setting, seed: number, kind: string): Promise<Shrunk | undefined> {
  const faultOf = (run: Run) => run.faults.find((fault) => fault.kind === kind);
  let best = await play(setting, seed);
  if (!faultOf(best)) return undefined;
  let tries = 0;

  const attempt = async (steps: Cue[], otherSeeds: number): Promise<boolean> => {
    for (let other = 0; other <= otherSeeds && tries++ < MOST_TRIES; other++) {
      const run = await play(setting, other === 0 ? best.seed : tries, { script: joinWaits(steps), focusSeed: seed });
      if (!faultOf(run)) continue;
      best = run;
      return true;
    }
    return false;
  };
  const leaveOut = async (size: number, otherSeeds: number): Promise<void> => {
    for (let end = best.script.length; end > 0; end = Math.min(end - size, best.script.length)) {
      await attempt(best.script.toSpliced(Math.max(0, end - size), Math.min(size, end)), otherSeeds);
    }
  };
  const simplify = async (): Promise<void> => {
    for (let index = 0; index < best.script.length; index++) {
      const step = best.script[index];
      for (const form of step ? simplerForms(step) : []) {
        if (!(await attempt(best.script.with(index, form), 0))) continue;
        index--;
        break;
      }
    }
  };

  for (let size = best.script.length >> 1; size > 1; size >>= 1) await leaveOut(size, 0);
  for (let before = Infinity; best.script.length < before;) {
    before = best.script.length;
    await leaveOut(1, 0);
    await simplify();
    if (best.script.length === before) await leaveOut(1, OTHER_SEEDS);
  }
  const fault = faultOf(best);
  return fault && { seed: best.seed, steps: best.steps, fault };
}
