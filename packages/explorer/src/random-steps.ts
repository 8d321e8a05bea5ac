/** Makes up actions and pauses at random, each when its turn has come. */
import type { StepAction, StepBody } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { FAULTS, remedies } from "./faults";
import type { Focus } from "./focus";
import type { Cue } from "./script";
import { type Family, type Move, setUp, TALKING, USERS } from "./user-actions";

/** The longest no-activity or talking time that a run sits out. */
const LONGEST_WAIT: Millis = 120_000;

function choose(focus: Focus, family: Family): Move | undefined {
  let rest = focus.random.fraction() * family.reduce((sum, [weight]) => sum + weight, 0);
  return family.find(([weight]) => (rest -= weight) < 0)?.[1];
}

/** A pause at one of the scales on which things happen: a hop, a procedure, a timer. */
function pause(focus: Focus): Millis {
  const { radio, timers } = focus.topology.network;
  const procedure = radio === "gsm" ? 600 : 120;
  const roll = focus.random.fraction();
  if (roll < 0.15) return 0;
  if (roll < 0.4) return focus.between(1, 15);
  if (roll < 0.65) return focus.between(1, procedure);
  if (roll < 0.93) return focus.between(procedure, 2 * procedure);
  return Math.round(focus.among(timers.tbb, timers.radioLoss, timers.linkLoss, timers.txx)) + focus.between(0, 40);
}

/** `played` must grow by each step before the next is asked for. */
export function* randomSteps(focus: Focus, played: readonly StepBody[]): Generator<Cue> {
  // A run that leaves most kinds of action out goes deeper with the rest than one that has a little of each.
  const [users, faults] = [focus.among(0.2, 0.4, 0.7), focus.among(0, 0.3, 0.6)];
  const moves: Family = [
    ...TALKING,
    ...USERS.filter(() => focus.chance(users)).flat(),
    ...FAULTS.filter(() => focus.chance(faults)).flat(),
    [2, () => focus.pick(remedies(played))],
  ];
  let pending: StepAction[] = [];
  let together: StepAction[] = [];
  for (let left = focus.between(8, 40); left > 0 || pending.length > 0; left--) {
    // Now and then a new move cuts into one that is under way.
    for (let tries = 0; tries < 5 && left > 0 && (pending.length === 0 || focus.chance(0.1)); tries++) {
      const isQuiet = !focus.calls.some((call) => focus.atAnchor(call));
      const move = isQuiet && focus.chance(0.5) ? setUp : choose(focus, moves);
      pending = [move?.(focus) ?? [], pending].flat();
    }
    const action = pending.shift();
    if (!action) continue;
    together.push(action);
    const time = pause(focus);
    if (time === 0 && "by" in action && typeof action.by === "string") continue;
    yield { kind: "act", actions: together };
    together = [];
    if (time > 0) yield { kind: "wait", for: time };
  }
  if (together.length > 0) yield { kind: "act", actions: together };
  const call = focus.pick(focus.calls);
  const timer = call && focus.among(call.noActivity, call.maxTalk ?? call.noActivity);
  if (timer && timer <= LONGEST_WAIT && focus.chance(0.05)) yield { kind: "wait", for: Math.round(timer) };
}
