/** Talker changes through a relay on the standard A interface, against the same network on protobuf. Nothing is traced. */
import { type LoadProfile, topologyFrom } from "@vgcs/inputs";
import { countText, timeText } from "@vgcs/load";
import type { Figure } from "./figure";
import { alternate, onProcesses, profileOf, ratio, talkersOn } from "./load/network";
import { changes, latencies, productRig, type Rig } from "./load/rig";

const PRESSES = 200;
const RUN_TIME = 1500;

const onRig = <T>(profile: LoadProfile, work: (rig: Rig) => Promise<T>): Promise<T> =>
  onProcesses(profile, async (testbed) => work(productRig(testbed, await talkersOn(testbed, profile))));

async function compare(standard: Rig, own: Rig): Promise<Figure[]> {
  const rate = async (rig: Rig) => (await changes(rig, RUN_TIME)).perSecond;
  const latency = async (rig: Rig) => (await latencies(rig, PRESSES))[PRESSES / 2 - 1] ?? NaN;
  const rates = await alternate(
    () => rate(standard),
    () => rate(own),
  );
  const times = await alternate(
    () => latency(standard),
    () => latency(own),
  );
  return [
    {
      measure: "Most talker changes a second on 3gpp, against protobuf",
      target: { atLeast: 0.7 },
      ...ratio(rates, (first, second) => `${countText(first)}, protobuf ${countText(second)}`),
    },
    {
      measure: "Press to settled through a relay on 3gpp, unloaded, p50, against protobuf",
      target: { atMost: 1.3 },
      ...ratio(times, (first, second) => `${timeText(first)}, protobuf ${timeText(second)}`),
    },
  ];
}

export function measure(): Promise<Figure[]> {
  const profile = profileOf({ calls: 20, listeners: 500 });
  const topology = topologyFrom(profile.topology.document, { network: { aInterface: "3gpp" } });
  return onRig({ ...profile, topology }, (standard) => onRig(profile, (own) => compare(standard, own)));
}
