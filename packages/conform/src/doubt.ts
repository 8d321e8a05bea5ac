/** A probe was written for the built-in element and an exact clock, so its failure counts only when every doubt is gone. */
import type { Scenario } from "@vgcs/inputs";
import type { Failure, ScenarioResult } from "@vgcs/testbed";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { CHARACTERS } from "./characters";
import type { Manner } from "./manner";
import { passedOver } from "./probe";
import { withStandIns } from "./rehearsal";
import { differenceOf, isAlike, setAside } from "./second-opinion";
import { type Variation, varied } from "./varied";

/** How often the element must fail in the same way. */
const TIMES = 3;
/** How many earlier steps a variation may fail on its way to the step in question. */
const MOST_PASSED_OVER = 12;
/** The built-in element itself is tried with this many orders of messages. */
const SEEDS = 4;

const RIGHT_ONES: [string, Variation[]][] = [
  ...Array.from({ length: SEEDS }, (): [string, Variation[]] => ["meets another order of messages", []]),
  ...Object.entries(CHARACTERS)
    .filter(([name, { mayBeExcused }]) => !mayBeExcused || name === "terse")
    .map(([name, { variations }]): [string, Variation[]] => [`is ${name}`, Object.values(variations)]),
];

async function failsToo(probe: Scenario, failure: Failure, wrap: () => ReturnType<typeof varied>, seed: number) {
  const steps = probe.steps.slice(0, (failure.step ?? Infinity) + 1);
  for (let count = 0; count <= MOST_PASSED_OVER; count++) {
    await letEventsIn();
    const { failures } = await withStandIns({ ...probe, steps }, { seed, wrap: wrap(), isProbe: true });
    if (failures.some((other) => other.step === failure.step && other.rule === failure.rule)) return true;
    const earlier = failures.find(({ step }) => step !== undefined)?.step ?? -1;
    const step = steps[earlier];
    if (!step || step.kind === "act") return false;
    steps[earlier] = passedOver(step);
  }
  return false;
}

/** Why this failure says nothing about the element, as far as virtual time can show. */
export async function excuse(probe: Scenario, place: string, failure: Failure): Promise<string | undefined> {
  for (const [index, [how, variations]] of RIGHT_ONES.entries()) {
    if (await failsToo(probe, failure, () => varied(place, variations), index + 1))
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

/** A script that needs a value which the element has not sent cannot go on. That is no fault of the testbed's. */
const isStuck = ({ failures }: ScenarioResult, { steps }: Scenario): boolean =>
  failures.some(({ kind, summary, step = -1 }) => kind === "testbed" && steps[step] && /cannot be sent/.test(summary));

export async function playProbe(probe: Scenario, place: string, manner: Manner, trials: Trials) {
  const play = async () => ({ ...(await trials.withElement()), played: [] });
  let result: ScenarioResult = await play();
  if (isStuck(result, probe)) return setAside(result, `the probe needs a value that ${place} has not sent`);
  const [first] = result.failures;
  if (!first || result.status !== "failed") return result;
  const difference = await differenceOf(probe, place, manner);
  if (difference) return setAside(result, `${place} ${difference}, and a probe counts on an element that does not`);
  const reason = await excuse(probe, place, first);
  if (reason) return setAside(result, reason);

  for (let count = 1; count < TIMES; count++) {
    result = await play();
    if (result.status === "skipped" || (result.status === "error" && !isStuck(result, probe))) return result;
    if (!result.failures.some((other) => isAlike(first, other)))
      return setAside(result, "the probe did not end in the same way each time, so it turns on exact timing");
  }
  const control = await trials.withBuiltIn();
  const hasGoneFurther = control.failures.every(({ step = -1 }) => step > (first.step ?? Infinity));
  return hasGoneFurther ? result : setAside(result, "the built-in element fails this probe too, on this machine's clock");
}
