/** Plays a scenario as `vgcs conform` would, but in virtual time and with a variation of the built-in element. */
import type { Scenario } from "@vgcs/inputs";
import type { ScenarioResult } from "@vgcs/testbed";
import { withForeign } from "./casting";
import type { Manner } from "./manner";
import { withStandIns } from "./rehearsal";
import { secondOpinion } from "./second-opinion";
import { type Variation, varied } from "./varied";

export { castsOf } from "./casting";
export { Manner } from "./manner";
export { CHARACTERS } from "./characters";
export * as ways from "./ways";

export async function playVaried(
  original: Scenario,
  place: string,
  variations: readonly Variation[],
  manner: Manner,
): Promise<{ first: ScenarioResult; final: ScenarioResult }> {
  const scenario = withForeign(original, place);
  const observer = manner.observer(scenario.topology, place);
  const first = await withStandIns(scenario, { wrap: varied(place, variations), observer });
  return { first, final: await secondOpinion(scenario, place, first, manner) };
}
