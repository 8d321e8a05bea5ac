/** Whether writing a capture and a report takes time in proportion to the trace. */
import { writeCapture } from "@vgcs/capture";
import { readScenario, traceHeader } from "@vgcs/inputs";
import { isTraceMessage, type TraceLine } from "@vgcs/protocol";
import { writeReport } from "@vgcs/report";
import { runScenario } from "@vgcs/runner";
import { installed } from "@vgcs/runtime";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Figure } from "./figure";

const [SMALL, LARGE] = [10_000, 100_000];
const RUNS = 5;

/** A real trace again and again, each time later, until it has this many messages. */
function repeated(lines: readonly TraceLine[], messages: number): string[] {
  const period = (lines.at(-1)?.t ?? 0) + 1;
  const texts: string[] = [];
  for (let round = 0, count = 0; count < messages; round++) {
    for (const line of lines) {
      if (count < messages) texts.push(JSON.stringify({ ...line, t: line.t + round * period }));
      if (isTraceMessage(line)) count++;
    }
  }
  return texts;
}

async function timed(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function measure(): Promise<Figure[]> {
  const scenario = readScenario(installed("e2e/scenarios/priority-and-emergency.yaml"));
  const lines: TraceLine[] = [];
  const result = await runScenario(scenario, { on: "virtual", observer: { trace: (line) => lines.push(line) } });
  if (result.status !== "passed") throw new Error(`The scenario behind the trace is ${result.status}.`);
  const root = mkdtempSync(join(tmpdir(), "vgcs-reports-"));
  const folder = (messages: number) => join(root, String(messages));
  try {
    const header = JSON.stringify(traceHeader(scenario.topology, { on: "virtual" }));
    for (const messages of [SMALL, LARGE]) {
      mkdirSync(folder(messages));
      writeFileSync(join(folder(messages), "trace.jsonl"), `${[header, ...repeated(lines, messages)].join("\n")}\n`);
    }
    const figures: Figure[] = [];
    const writers = { "trace.pcap": writeCapture, "report.html": (path: string) => writeReport(path, result) };
    for (const [file, write] of Object.entries(writers)) {
      await write(folder(SMALL));
      const times: [number, number][] = [];
      for (let run = 0; run < RUNS; run++) {
        times.push([await timed(() => write(folder(SMALL))), await timed(() => write(folder(LARGE)))]);
      }
      const [small = 0, large = 0] = times.toSorted(([, a], [, b]) => a - b)[RUNS >> 1] ?? [];
      const megabytes = statSync(join(folder(LARGE), file)).size / 1e6;
      figures.push({
        measure: `${file}: time for each message, at 100,000 messages over that at 10,000`,
        values: times.map(([one, other]) => other / LARGE / (one / SMALL)),
        unit: "times",
        target: { atMost: 1.5 },
        detail: `${Math.round(small)} ms and ${Math.round(large)} ms; the larger file is ${megabytes.toFixed(1)} MB`,
      });
    }
    return figures;
  } finally {
    rmSync(root, { recursive: true });
  }
}
