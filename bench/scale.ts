/** 100,000 mobiles against 10,000, in the same 60 cells and 20 calls. */
import { countText, sizeText, timeText } from "@vgcs/load";
import type { Figure } from "./figure";
import { median, onProcesses, talkersOn, profileOf, ratio, RUNS, total } from "./load/network";
import { cpuOfChange, productRig } from "./load/rig";

const CALLS = 20;
const [MANY, FEW] = [100_000, 10_000];
const RUN_TIME = 1500;

function run(mobiles: number) {
  const profile = profileOf({ calls: CALLS, listeners: mobiles / CALLS });
  return onProcesses(profile, async (testbed, startUp) => {
    const memory = await total(testbed, ({ usage }) => usage?.rss);
    const rig = productRig(testbed, await talkersOn(testbed, profile));
    await cpuOfChange(testbed, rig, RUN_TIME);
    return { startUp, memory, cpu: await cpuOfChange(testbed, rig, RUN_TIME) };
  });
}

type Run = Awaited<ReturnType<typeof run>>;

export async function measure(): Promise<Figure[]> {
  const runs: [Run, Run][] = [];
  while (runs.length < RUNS) runs.push([await run(MANY), await run(FEW)]);
  const both = (key: keyof Run) => runs.map(([many, few]) => [many[key], few[key]] as const);
  const resident = (side: 0 | 1) => sizeText(median(both("memory").map((pair) => pair[side])));
  return [
    {
      measure: "CPU for a talker change, 100,000 listeners against 10,000",
      target: { atMost: 2 },
      ...ratio(both("cpu"), (many, few) => `${countText(many)} against ${countText(few)} microseconds, all elements`),
    },
    {
      measure: "Resident memory for each further idle mobile, all elements together",
      values: both("memory").map(([many, few]) => (many - few) / (MANY - FEW) / 1000),
      unit: "KB",
      target: { atMost: 4 },
      detail: `${resident(0)} against ${resident(1)}, just after registration`,
    },
    {
      measure: "Start-up and registration, 100,000 mobiles against 10,000",
      target: { atMost: 10 },
      ...ratio(both("startUp"), (many, few) => `${timeText(many)} against ${timeText(few)}`),
    },
  ];
}
