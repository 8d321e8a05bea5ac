/** What listeners cost: ciphering for them, and messages to them. */
import { planNetwork } from "@vgcs/inputs";
import { countText } from "@vgcs/load";
import { isTraceMessage, type Millis } from "@vgcs/protocol";
import { Simulation } from "@vgcs/simulator";
import type { Figure } from "./figure";
import { alternate, onProcesses, talkersOn, profileOf, ratio, RUNS } from "./load/network";
import { cpuOfChange, handoversOf, productRig } from "./load/rig";

const RUN_TIME: Millis = 700;
const WINDOW: Millis = 10_000;

function ciphering(): Promise<Figure> {
  // Lanes 0 and 3 have the same anchor.
  const profile = profileOf({ calls: 4, listeners: 1000, ciphered: (call) => call === 3 });
  return onProcesses(profile, async (testbed) => {
    const rig = productRig(testbed, await talkersOn(testbed, profile));
    await cpuOfChange(testbed, rig, 2 * RUN_TIME);
    const runs = await alternate(
      () => cpuOfChange(testbed, rig, RUN_TIME, [3]),
      () => cpuOfChange(testbed, rig, RUN_TIME, [0]),
    );
    return {
      measure: "CPU for a ciphered talker change against a clear one, 1,000 listeners",
      target: { atMost: 1.5 },
      ...ratio(
        runs,
        (ciphered, clear) => `${countText(ciphered)} against ${countText(clear)} microseconds, all elements`,
      ),
    };
  });
}

/** In virtual time: the messages of a call's notification, up to and while it stands, and those of a talker change. */
async function messages(listeners: number, seed: number): Promise<{ notification: number; change: number }> {
  const profile = profileOf({ calls: 1, listeners });
  const simulation = new Simulation(planNetwork(profile.topology), { seed });
  await simulation.start();
  let count = 0;
  simulation.observe({ trace: (line) => void (isTraceMessage(line) && count++) });
  const within = async <T>(work: () => Promise<T>) => {
    const [before, end] = [count, simulation.now() + WINDOW];
    const result = await work();
    await simulation.until(() => false, end - simulation.now());
    return { result, messages: count - before };
  };
  const { result: talkers, messages: notification } = await within(() => talkersOn(simulation, profile));
  await within(() => simulation.act(talkers.flatMap((talker) => handoversOf(talker, "press"))));
  const change = await within(() => simulation.act(talkers.flatMap((talker) => handoversOf(talker, "change"))));
  return { notification, change: change.messages };
}

export async function measure(): Promise<Figure[]> {
  const runs: Awaited<ReturnType<typeof messages>>[][] = [];
  for (let seed = 1; seed <= RUNS; seed++) runs.push([await messages(1200, seed), await messages(120, seed)]);
  const added = (what: "notification" | "change", name: string): Figure => ({
    measure: `Messages that ten times the listeners add to ${name}`,
    values: runs.map(([many, few]) => (many?.[what] ?? NaN) - (few?.[what] ?? NaN)),
    unit: "messages",
    target: { atMost: 0 },
    detail: `${runs[0]?.map((run) => countText(run[what])).join(" against ")} in ${WINDOW / 1000} s, in 60 cells`,
  });
  return [
    added("notification", "a set-up and its notifications"),
    added("change", "a talker change"),
    await ciphering(),
  ];
}
