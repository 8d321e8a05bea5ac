/** Makes up a run's steps, each when its turn has come. */
import type { StepAction, StepBody } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { FAULTS, remedies } from "./faults";
import type { Scene } from "./focus";
import { type Family, type Move, setUp, TALKING, USERS } from "./user-actions";

/** The longest no-activity or talking time that a run sits out. */
const LONGEST_WAIT: Millis = 120_000;

function choose(scene: Scene, family: Family): Move | undefined {
  let rest = scene.random.fraction() * family.reduce((sum, [weight]) => sum + weight, 0);
  return family.find(([weight]) => (rest -= weight) < 0)?.[1];
}

/** A pause at one of the scales on which things happen: a hop, a procedure, a timer. */
function pause(scene: Scene): Millis {
  const { radio, timers } = scene.topology.network;
  const procedure = radio === "gsm" ? 600 : 120;
  const roll = scene.random.fraction();
  if (roll < 0.15) return 0;
  if (roll < 0.4) return scene.between(1, 15);
  if (roll < 0.65) return scene.between(1, procedure);
  if (roll < 0.93) return scene.between(procedure, 2 * procedure);
  return Math.round(scene.among(timers.tbb, timers.radioLoss, timers.linkLoss, timers.txx)) + scene.between(0, 40);
}

/** `played` must grow by each step before the next is asked for. */
export function* improvise(scene: Scene, played: readonly StepBody[]): Generator<StepBody> {
  // A run that leaves most kinds of action out goes deeper with the rest than one that has a little of each.
  const [users, faults] = [scene.among(0.2, 0.4, 0.7), scene.among(0, 0.3, 0.6)];
  const moves: Family = [
    ...TALKING,
    ...USERS.filter(() => scene.chance(users)).flat(),
    ...FAULTS.filter(() => scene.chance(faults)).flat(),
    [2, () => scene.pick(remedies(played))],
  ];
  let pending: StepAction[] = [];
  let together: StepAction[] = [];
  for (let left = scene.between(8, 40); left > 0 || pending.length > 0; left--) {
    // Now and then a new move cuts into one that is under way.
    for (let tries = 0; tries < 5 && left > 0 && (pending.length === 0 || scene.chance(0.1)); tries++) {
      const isQuiet = !scene.calls.some((call) => scene.atAnchor(call));
      const move = isQuiet && scene.chance(0.5) ? setUp : choose(scene, moves);
      pending = [move?.(scene) ?? [], pending].flat();
    }
    const action = pending.shift();
    if (!action) continue;
    together.push(action);
    const time = pause(scene);
    if (time === 0 && "by" in action && typeof action.by === "string") continue;
    yield { kind: "act", actions: together };
    together = [];
    if (time > 0) yield { kind: "wait", for: time };
  }
  if (together.length > 0) yield { kind: "act", actions: together };
  const call = scene.pick(scene.calls);
  const timer = call && scene.among(call.noActivity, call.maxTalk ?? call.noActivity);
  if (timer && timer <= LONGEST_WAIT && scene.chance(0.05)) yield { kind: "wait", for: Math.round(timer) };
}
