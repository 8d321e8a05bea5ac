/** How much faster than the clock a busy three-MSC network runs in virtual time, with its trace checked. */
import { readScenario } from "@vgcs/inputs";
import { runScenario } from "@vgcs/runner";
import { installed } from "@vgcs/runtime";
import type { Figure } from "./figure";

const SCENARIOS = ["relay-forwarding", "contention", "sms-to-group", "relay-failure"];
const SEEDS_IN_A_ROUND = 10;
const ROUNDS = 5;

export async function measure(): Promise<Figure[]> {
  const scenarios = SCENARIOS.map((name) => readScenario(installed(`e2e/scenarios/${name}.yaml`)));
  const rounds: { real: number; virtual: number; messages: number }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const total = { virtual: 0, messages: 0 };
    const began = performance.now();
    for (let seed = round * SEEDS_IN_A_ROUND; seed < (round + 1) * SEEDS_IN_A_ROUND; seed++) {
      for (const scenario of scenarios) {
        let end = 0;
        const result = await runScenario(scenario, { on: "virtual", seed, observer: { trace: ({ t }) => (end = t) } });
        if (result.status !== "passed") throw new Error(`${scenario.file} fails with seed ${seed}.`);
        total.virtual += end;
        total.messages += result.messages;
      }
    }
    rounds.push({ ...total, real: performance.now() - began });
  }
  const sum = (key: "real" | "messages") => rounds.reduce((so, round) => so + round[key], 0);
  const runs = ROUNDS * SEEDS_IN_A_ROUND * scenarios.length;
  return [
    {
      measure: "virtual time against the clock, on three-msc.yaml",
      values: rounds.map(({ real, virtual }) => virtual / real),
      unit: "times",
      target: { atLeast: 100 },
      detail: `${(sum("real") / runs).toFixed(1)} ms and ${Math.round(sum("messages") / runs)} messages a scenario, start and checker included`,
    },
  ];
}
