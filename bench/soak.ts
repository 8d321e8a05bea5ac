/** contention.yaml for ten minutes: does memory grow? */
import { countText, runLoad, sizeText } from "@vgcs/load";
import type { Testbed } from "@vgcs/testbed";
import type { Figure } from "./figure";
import { contention, longRuns, median, ratio, total } from "./load/network";

const MINUTE = 60_000;
/** Memory rises and falls with garbage collection, so each reading is the median over this long. */
const WINDOW = 20_000;

async function run(): Promise<{ elements: [number, number]; generator: [number, number]; presses: number }> {
  const readings: { elapsed: number; elements: number; generator: number }[] = [];
  let network: Testbed | undefined;
  const read = async (testbed: Testbed, elapsed: number) => {
    const elements = await total(testbed, ({ usage }) => usage?.rss);
    readings.push({ elapsed, elements, generator: process.memoryUsage.rss() });
  };
  const result = await runLoad(
    { ...contention(), duration: 10 * MINUTE },
    {
      on: "processes",
      prepare: async (testbed) => void (network = testbed),
      // A network that fails shows in the result.
      onProgress: ({ elapsed }) => void (network && read(network, elapsed).catch(() => undefined)),
    },
  );
  if (result.ending.reason !== "completed" || result.violations + result.unanswered > 0) {
    throw new Error(`The run failed: ${JSON.stringify([result.ending, result.thresholds])}`);
  }
  const upTo = (end: number, of: "elements" | "generator") =>
    median(readings.filter(({ elapsed }) => elapsed > end - WINDOW && elapsed <= end).map((reading) => reading[of]));
  const both = (of: "elements" | "generator"): [number, number] => [upTo(10 * MINUTE, of), upTo(MINUTE, of)];
  return { elements: both("elements"), generator: both("generator"), presses: result.offered };
}

export async function measure(): Promise<Figure[]> {
  const runs = await longRuns(run);
  const presses = countText(median(runs.map((one) => one.presses)));
  const sizes = (late: number, early: number) =>
    `${sizeText(late)} against ${sizeText(early)} resident; ${presses} presses`;
  return [
    {
      measure: "Memory of all elements after 10 minutes of load, against after 1 minute",
      target: { atMost: 1.1 },
      ...ratio(
        runs.map(({ elements }) => elements),
        sizes,
      ),
    },
    {
      measure: "The same for the generator's process",
      ...ratio(
        runs.map(({ generator }) => generator),
        sizes,
      ),
    },
  ];
}
