/** How long three-msc.yaml takes to be ready on processes, against starting as many empty Node processes. */
import { planNetwork, readTopology } from "@vgcs/inputs";
import { ProcessLauncher, RemoteTestbed } from "@vgcs/lab";
import { installed } from "@vgcs/runtime";
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Figure } from "./figure";

const RUNS = 5;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function measure(): Promise<Figure[]> {
  const plan = planNetwork(readTopology(installed("e2e/topologies/three-msc.yaml")));
  const names = Object.keys(plan.elements);
  // As for the elements.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const runs: { empty: number; ready: number }[] = [];
  for (let run = 0; run < RUNS; run++) {
    const startEmpty = () => once(spawn(process.execPath, ["-e", ""], { env, stdio: "ignore" }), "exit");
    const empty = await timed(() => Promise.all(names.map(startEmpty)));
    const testbed = new RemoteTestbed(plan, new ProcessLauncher());
    testbed.observe({ trace() {} });
    runs.push({ empty, ready: await timed(() => testbed.start()).finally(() => testbed.stop()) });
  }
  const typical = (key: "empty" | "ready"): number =>
    Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1] ?? NaN);
  return [
    {
      measure: `three-msc.yaml ready, against ${names.length} empty Node processes`,
      values: runs.map(({ empty, ready }) => ready / empty),
      unit: "times",
      target: { atMost: 3 },
      detail: `ready in ${typical("ready")} ms; empty processes ${typical("empty")} ms`,
    },
  ];
}
