/** A probe was written for the built-in element and an exact clock, so its failure counts only when every doubt is gone. */
import type { Scenario, Step } from "@vgcs/inputs";
import type { Role } from "@vgcs/protocol";
import { durationText } from "@vgcs/report";
import type { Failure, ScenarioResult } from "@vgcs/testbed";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { CHARACTERS } from "./characters";
import type { Manner } from "./manner";
import { passedOver } from "./probe";
import { withStandIns } from "./rehearsal";
import { isAlike, mimicries, setAside } from "./second-opinion";
import { type Variation, varied } from "./varied";

/** After a first failure, the built-in element must pass this many times, and the other fail as often, in turn. */
const ROUNDS = 3;
/** How many earlier steps a variation may fail on its way to the step in question. */
const MOST_PASSED_OVER = 12;
/** The built-in element itself is tried with this many orders of messages. */
const SEEDS = 4;
/** Most of what a BSS or an MSC sends goes to these, so its pace towards them is known best. */
const NEIGHBOURS: Role[] = ["fleet", "bss", "msc"];

/** What each does, as the rest of a sentence, and its variations. */
function rightOnes({ topology }: Scenario, manner: Manner): [string, Variation[]][] {
  const prompt = Object.entries(CHARACTERS).filter(([, { isSlow }]) => !isSlow);
  return [
    ...Array.from({ length: SEEDS }, () => ["meets another order of messages", []]),
    ...prompt.map(([name, { variations }]) => [`is ${name}`, Object.values(variations)]),
    ...mimicries(topology, manner).map((mimicry) => ["has the same pace", [mimicry]]),
  ] as [string, Variation[]][];
}

/** A flow that fails at one line says nothing of those after it, at which a right element may fail. */
function asFarAs(step: Step, { mismatches }: Failure): Step {
  if (step.kind !== "expectFlow") return step;
  const last = step.lines.findLastIndex(({ text }) => text === mismatches[0]?.expected);
  return last < 0 ? step : { ...step, lines: step.lines.slice(0, last + 1) };
}

async function failsToo(probe: Scenario, place: string, failure: Failure, variations: Variation[], seed: number) {
  const steps = probe.steps.slice(0, (failure.step ?? Infinity) + 1).map((step, at) => {
    if (at === failure.step) return asFarAs(step, failure);
    return step.kind === "expectNo" ? passedOver(step) : step;
  });
  for (let count = 0; count <= MOST_PASSED_OVER; count++) {
    // Another job's scenario may be running on the real clock.
    await letEventsIn();
    const wrap = varied(place, variations);
    const { failures } = await withStandIns({ ...probe, steps }, { seed, wrap, isProbe: true });
    if (failures.some((other) => other.step === failure.step && other.rule === failure.rule)) return true;
    const earlier = failures.find(({ step }) => step !== undefined)?.step ?? -1;
    const step = steps[earlier];
    if (!step || step.kind === "act") return false;
    steps[earlier] = passedOver(step);
  }
  // A right element that is so far off the script says nothing for the step.
  return true;
}

/** Why this failure says nothing about the element, as far as virtual time can show. */
async function excuse(probe: Scenario, place: string, failure: Failure, manner: Manner) {
  const lateness = Math.round(Math.max(...NEIGHBOURS.map((role) => manner.lateness(role))));
  if (lateness > 0) return `${place} takes ${durationText(lateness)} to react, and a probe counts on prompt answers`;
  for (const [index, [how, variations]] of rightOnes(probe, manner).entries()) {
    if (await failsToo(probe, place, failure, variations, index + 1))
      return `a right element that ${how} fails this probe at the same point`;
  }
  return undefined;
}

export interface Trials {
  /** Plays the probe on real sockets with the element under test. */
  withElement(): Promise<ScenarioResult>;
  /** The same with the built-in element in its place. */
  withBuiltIn(): Promise<ScenarioResult>;
}

/** Whether the run has failed, or has ended for want of a value, by the step at which the other one failed. */
const fallsShort = ({ failures, steps }: ScenarioResult, { step: at }: Failure): boolean =>
  failures.some(({ step = -1 }) => step <= (at ?? Infinity)) || steps.at(at ?? -1)?.status === "notRun";

export async function playProbe(
  probe: Scenario,
  place: string,
  manner: Manner,
  trials: Trials,
): Promise<ScenarioResult> {
  const play = async (): Promise<ScenarioResult> => ({ ...(await trials.withElement()), played: [] });
  let result = await play();
  const [first] = result.failures;
  if (!first || result.status !== "failed") return result;
  const reason = await excuse(probe, place, first, manner);
  if (reason) return setAside(result, reason);

  for (let round = 0; round < ROUNDS; round++) {
    if (fallsShort(await trials.withBuiltIn(), first))
      return setAside(result, "the built-in element fails this probe too, on this machine's clock");
    result = await play();
    if (result.status === "skipped" || result.status === "error") return result;
    if (!result.failures.some((other) => isAlike(first, other)))
      return setAside(result, "the probe did not end in the same way each time, so it turns on exact timing");
  }
  return result;
}
