/** Talker changes through a relay, with 10,000 mobiles in 20 calls, against the baseline. Nothing is traced. */
import { countText, numberText, timeText } from "@vgcs/load";
import type { Figure } from "./figure";
import { openBaseline } from "./load/baseline";
import { alternate, onProcesses, talkersOn, profileOf, ratio, total } from "./load/network";
import { changes, latencies, productRig } from "./load/rig";
import { messagesFrom, recordScript } from "./load/script";

const PRESSES = 200;
const RUN_TIME = 1500;

export async function measure(): Promise<Figure[]> {
  const profile = profileOf({ calls: 20, listeners: 500 });
  const script = await recordScript(profile);
  const scripted =
    script.moves.flatMap(({ change }) => messagesFrom(script.steps, change)).length / script.moves.length;
  const baseline = await openBaseline(script);
  return onProcesses(profile, async (testbed): Promise<Figure[]> => {
    const product = productRig(testbed, await talkersOn(testbed, profile));
    const sent = () => total(testbed, (status) => status.sent);
    const rates = await alternate(
      async () => (await changes(product, RUN_TIME)).perSecond,
      async () => (await changes(baseline, RUN_TIME)).perSecond,
    );
    const before = await sent();
    const { count } = await changes(product, RUN_TIME);
    const messages = `${numberText(((await sent()) - before) / count)} messages each, baseline ${numberText(scripted)}`;
    const times = await alternate(
      () => latencies(product, PRESSES),
      () => latencies(baseline, PRESSES),
    );
    const latency = (percentile: number, atMost: number): Figure => {
      const at = (sorted: number[]) => sorted[Math.ceil((percentile / 100) * sorted.length) - 1] ?? NaN;
      return {
        measure: `Press to settled through a relay, unloaded, p${percentile}, against the baseline`,
        target: { atMost },
        ...ratio(
          times.map(([ours, bare]) => [at(ours), at(bare)]),
          (ours, bare) => `${timeText(ours)}, baseline ${timeText(bare)}`,
        ),
      };
    };
    return [
      latency(50, 1.5),
      latency(99, 2),
      {
        measure: "Most talker changes a second, against the baseline",
        target: { atLeast: 0.6 },
        ...ratio(rates, (ours, bare) => `${countText(ours)}, baseline ${countText(bare)}; ${messages}`),
      },
    ];
  }).finally(() => baseline.close());
}
