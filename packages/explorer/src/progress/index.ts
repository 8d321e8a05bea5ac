/** What must happen, where the checker and the invariants say what must not. */
import type { Episode } from "../episode";
import type { Focus } from "../focus";
import type { Due, Expectation } from "./due";
import { pagingArrives, textArrives } from "./point-to-point";
import { setUpConnects } from "./set-up";
import { higherRequestWins, lonePressWins, resetEndsEmergency } from "./uplink";

export type { Due, Showing } from "./due";

const EXPECTATIONS: readonly Expectation[] = [
  setUpConnects,
  lonePressWins,
  higherRequestWins,
  resetEndsEmergency,
  pagingArrives,
  textArrives,
];

export function* dueAfter(focus: Focus, episode: Episode): Generator<Due> {
  const { radio, frameLoss } = focus.topology.network;
  // On a radio that loses frames no outcome is certain.
  if (radio === "gsm" && frameLoss > 0) return;
  for (const expectation of EXPECTATIONS) yield* expectation(focus, episode);
}
