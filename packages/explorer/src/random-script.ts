/** Makes up a run: actions at random, episodes, or the one and then the other. */
import type { StepBody } from "@vgcs/inputs";
import { areaFails, dispatcherIsSlow, EDGES, textWaits } from "./edges";
import { IN_A_CALL, type Plot, setUp } from "./episodes";
import type { Focus } from "./focus";
import { randomSteps } from "./random-steps";
import { type Cue, REST } from "./script";

function plotFor(focus: Focus, isUp: boolean): Plot | undefined {
  if (focus.chance(isUp ? 0.03 : 0.1)) return areaFails;
  if (isUp) return focus.pick(focus.chance(0.7) ? IN_A_CALL : EDGES);
  return focus.chance(0.2) ? focus.among(dispatcherIsSlow, dispatcherIsSlow, textWaits) : setUp;
}

function* episodes(focus: Focus, count: number): Generator<Cue> {
  for (let left = count; left > 0; left--) {
    yield REST;
    const call = focus.pick(focus.calls);
    if (call) yield* plotFor(focus, focus.atAnchor(call) !== undefined)?.(focus, call) ?? [];
  }
}

/** `played` must grow by each cue's steps before the next is asked for. */
export function* randomScript(focus: Focus, played: readonly StepBody[]): Generator<Cue> {
  if (focus.chance(0.3)) return yield* episodes(focus, focus.between(4, 10));
  yield* randomSteps(focus, played);
  // These show whether the network still serves its users after all that has happened to it.
  if (focus.chance(0.3)) yield* episodes(focus, focus.between(1, 3));
}
