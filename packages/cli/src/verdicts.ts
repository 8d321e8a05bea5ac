/** Results of scenarios, as `vgcs run` and `vgcs conform` print them. */
import { durationText, failureLines, pathText } from "@vgcs/report";
import { occasionsText } from "@vgcs/runner";
import type { RequirementResult, RunResult, ScenarioResult } from "@vgcs/testbed";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Exit } from "./exit";
import { colours, plain, print } from "./terminal";

const MOST_FAILURES = 3;

const LABELS = {
  passed: colours.green("PASS "),
  failed: colours.red("FAIL "),
  error: colours.red("ERROR"),
  notTestable: colours.yellow("N/T  "),
  skipped: colours.yellow("SKIP "),
};

const WORDS = {
  passed: "passed",
  failed: "failed",
  error: "could not run",
  notTestable: "not testable",
  notApplicable: "not applicable",
  skipped: "skipped",
};

/** The report if there is one, or else the folder. */
function pointer(folder: string, page: string): string {
  return plain(pathText(existsSync(join(folder, page)) ? join(folder, page) : folder));
}

export function printHeading({ status, name, runs, durationMs, reason }: ScenarioResult, progress?: string): void {
  const notes = runs === 0 ? [] : [runs > 1 && `${runs} runs`, durationText(durationMs)].filter(Boolean);
  const label = progress === undefined ? LABELS[status] : `${LABELS[status]} ${colours.dim(`[${progress}]`)}`;
  print(`${label} ${plain(name)}${notes.length > 0 ? colours.dim(` (${notes.join(", ")})`) : ""}`);
  if (reason) print(`      ${WORDS[status]}: ${plain(reason)}`);
}

export function printFailures(result: ScenarioResult, out: string): void {
  const { failures, seed, folder } = result;
  if (failures.length === 0) return;
  for (const failure of failures.slice(0, MOST_FAILURES)) {
    const [first, ...rest] = failureLines(failure, result);
    print(`  ${colours.red(first)}`);
    for (const line of rest) print(`  ${line}`);
  }
  if (failures.length > MOST_FAILURES) print(`  and ${failures.length - MOST_FAILURES} more in the report`);
  if (seed !== undefined) print(`  replay with --on virtual --seed ${seed}`);
  if (folder !== undefined) print(`  report: ${pointer(join(out, folder), "report.html")}`);
  print();
}

export function printRequirements(requirements: readonly RequirementResult[]): void {
  const width = Math.max(11, ...requirements.map(({ id }) => id.length));
  const paint = { passed: colours.green, failed: colours.red, notTestable: colours.yellow, notApplicable: colours.dim };
  print(colours.bold(`\n${"Requirement".padEnd(width)}  Result`));
  for (const { id, status, title, reason } of requirements) {
    print(
      `${plain(id).padEnd(width)}  ${paint[status](WORDS[status].padEnd(14))}  ${plain((status === "passed" ? title : reason) ?? "")}`.trimEnd(),
    );
  }
}

/** Counts the statuses, as in `3 passed, 1 failed`. */
export function totalsText(results: readonly { status: keyof typeof WORDS }[]): string {
  return Object.entries(WORDS)
    .map(([status, word]) => ({ word, count: results.filter((result) => result.status === status).length }))
    .flatMap(({ word, count }) => (count > 0 ? `${count} ${word}` : []))
    .join(", ");
}

/** The last lines of a run: how much the checker had to judge, and then `verdict`. */
export function printEnd({ rules = [], noVerdict, durationMs }: RunResult, verdict: string, out: string): void {
  const occasions = occasionsText(rules);
  print();
  if (occasions) print(colours.dim(occasions));
  if (noVerdict !== undefined) print(colours.yellow(`No verdict: ${noVerdict}.`));
  print(`${verdict} (${durationText(durationMs)}). Results: ${pointer(out, "index.html")}`);
}

export function exitCodeOf({ ok, counts }: RunResult, signal: AbortSignal): number {
  if (signal.aborted) return Number(signal.reason);
  return ok ? Exit.held : counts.failed > 0 && counts.error === 0 ? Exit.failed : Exit.couldNotRun;
}
