/** How fast the checker reads and the explorer runs, on three-msc.yaml. */
import { Checker } from "@vgcs/checker";
import { explore, play } from "@vgcs/explorer";
import { readTopology, traceHeader } from "@vgcs/inputs";
import type { TraceLine } from "@vgcs/protocol";
import { installed } from "@vgcs/runtime";
import { availableParallelism } from "node:os";
import type { Figure } from "./figure";

const [TRACES, RUNS, ROUNDS] = [100, 1000, 3];

async function seconds(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

export async function measure(): Promise<Figure[]> {
  const topology = readTopology(installed("e2e/topologies/three-msc.yaml"));
  const header = traceHeader(topology, { on: "virtual" });
  const traces: TraceLine[][] = [];
  for (let seed = 1; seed <= TRACES; seed++) {
    const lines: TraceLine[] = [];
    await play({ topology }, seed, { observer: { trace: (line) => lines.push(line) } });
    traces.push(lines);
  }
  const texts = traces.flat().map((line) => JSON.stringify(line));
  const judge = (lines: TraceLine[]) => {
    const checker = new Checker(header);
    for (const line of lines) checker.add(line);
    checker.finish();
  };
  const ratios: number[] = [];
  const times: number[] = [];
  let judging = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    judging = await seconds(() => traces.forEach(judge));
    ratios.push(judging / (await seconds(() => texts.forEach((text) => JSON.parse(text)))));
    times.push(await seconds(() => explore({ topology, runs: RUNS, seed, jobs: availableParallelism() })));
  }
  const detail = `${Math.round(texts.length / judging)} lines a second`;
  return [
    { measure: "judging a line, against parsing it", values: ratios, unit: "times", detail },
    { measure: `${RUNS} explorer runs on every core`, values: times, unit: "s", target: { atMost: 30 } },
  ];
}
