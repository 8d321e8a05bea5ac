import { readTrace } from "@vgcs/inputs";
import type { TraceLine } from "@vgcs/protocol";
import type { RunResult, ScenarioResult } from "@vgcs/testbed";
import { pageHtml } from "@vgcs/web";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { withText } from "../ladder/sms-text";
import { type ReportData, STATUS_WORDS } from "./data";
import { overviewHtml } from "./overview";
import script from "./report.browser.ts?text";
import css from "./report.css?text";

/** More would make a page that a browser is slow to open. The end is kept, since a failure is there. */
const MOST_LINES = 250_000;

/** Writes `report.html` from the `trace.jsonl` and the recordings in the same folder. */
export async function writeReport(folder: string, result: ScenarioResult): Promise<void> {
  const trace = await readTrace(join(folder, "trace.jsonl"), { whole: false });
  let lines: TraceLine[] = [];
  let total = 0;
  for await (const line of trace.lines) {
    total++;
    if (lines.push(withText(line)) === 2 * MOST_LINES) lines = lines.slice(MOST_LINES);
  }
  lines = lines.slice(-MOST_LINES);
  const recordings = await Promise.all(
    result.recordings.map(async (recording) => ({
      ...recording,
      wav: await readFile(join(folder, recording.file), "base64"),
    })),
  );
  const data: ReportData = { header: trace.header, lines, omitted: total - lines.length, result, recordings };
  const title = `${STATUS_WORDS[result.status]}: ${result.name}`;
  await writeFile(join(folder, "report.html"), pageHtml({ title, css, script, data }));
}

/** Writes `index.html`, which links to each scenario's report. */
export async function writeIndex(out: string, run: RunResult): Promise<void> {
  await writeFile(join(out, "index.html"), overviewHtml(run));
}
