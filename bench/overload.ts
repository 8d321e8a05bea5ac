/** Finds the capacity, offers three times that for 30 s, and times the return to the thresholds at half the capacity. */
import type { LoadProfile, Threshold } from "@vgcs/inputs";
import { countText, rateText, runLoad, searchLoad, timeText } from "@vgcs/load";
import type { Figure } from "./figure";
import { longRuns, profileOf } from "./load/network";

const SURGE = { times: 6, after: 5000, for: 30_000 };

const THRESHOLDS: Threshold[] = [
  { kind: "latency", measure: "grant", statistic: "p99", atMost: 300 },
  { kind: "latency", measure: "settled", statistic: "p99", atMost: 300 },
  { kind: "count", measure: "unanswered", atMost: 0, share: false },
];

/** Short turns, so that many presses find a free uplink and reach the network. */
function profileAt(rate: number, duration: number): LoadProfile {
  const priorities = { normal: 0.95, privileged: 0.05, emergency: 0 };
  const presses = { rate: { from: rate, to: rate }, hold: 10, priorities };
  const profile = profileOf({ calls: 20, listeners: 500 });
  return { ...profile, duration, presses, bursts: undefined, sms: undefined, thresholds: THRESHOLDS };
}

export async function measure(): Promise<Figure[]> {
  const { search, ending } = await searchLoad(profileAt(1000, 6000), { on: "processes" });
  const capacity = search?.highestRate;
  if (!capacity) throw new Error(`No rate kept the thresholds. The last run: ${JSON.stringify(ending)}`);
  const profile = { ...profileAt(capacity / 2, SURGE.after + SURGE.for + 15_000), surge: SURGE };
  const runs = await longRuns((seed) => runLoad(profile, { on: "processes", seed }));
  const details = runs.map(
    ({ offered, deniedForCongestion, unanswered, violations, latencyMs }) =>
      `${countText(offered)} presses, ${countText(deniedForCongestion)} refused for congestion, ` +
      `${countText(unanswered)} unanswered, ${violations} rules broken, settled p99 ${timeText(latencyMs.settled.p99)}, ` +
      `generator lag p99 ${timeText(latencyMs.generatorLag.p99)}`,
  );
  return [
    {
      measure: "Back within the thresholds after three times the capacity for 30 s",
      values: runs.map(({ recoveryMs }) => (recoveryMs ?? Infinity) / 1000),
      unit: "s",
      target: { atMost: 5 },
      detail: [`capacity ${rateText(capacity)}, limited by the ${search.limitedBy}`, ...details].join("\n    "),
    },
  ];
}
