/** Plays a scenario as `vgcs conform` would, but in virtual time and with a variation of the built-in element. */
import type { Scenario } from "@vgcs/inputs";
import type { Role } from "@vgcs/protocol";
import type { ScenarioResult } from "@vgcs/testbed";
import { withForeign } from "./casting";
import { playProbe } from "./doubt";
import type { Manner } from "./manner";
import { planRuns } from "./plan";
import { type Appearance, withStandIns } from "./rehearsal";
import { readRequest } from "./request";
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

/** Every probe that any run for this role could choose. */
export async function probesFor(role: Role): Promise<Appearance[]> {
  const request = { ...readRequest({ role, program: ["element"] }), narrowed: true };
  const { runs } = await planRuns(request, undefined, new AbortController().signal);
  return runs.filter(({ isProbe }) => isProbe);
}

export function playProbeVaried(
  original: Scenario,
  place: string,
  variations: readonly Variation[],
  manner: Manner,
): Promise<ScenarioResult> {
  const probe = withForeign(original, place);
  // On real sockets the messages meet in another order than in any rehearsal.
  const play = (ways: readonly Variation[]) =>
    withStandIns(probe, { seed: 99, isProbe: true, wrap: varied(place, ways) });
  return playProbe(probe, place, manner, { withElement: () => play(variations), withBuiltIn: () => play([]) });
}
