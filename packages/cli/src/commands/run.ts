/** `vgcs run`. */
import type { Scenario } from "@vgcs/inputs";
import { durationText, failureLines, pathText } from "@vgcs/report";
import { runScenarios, Story } from "@vgcs/runner";
import type { On, RequirementResult, RunResult, ScenarioResult } from "@vgcs/testbed";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Exit, interruption } from "../exit";
import { colours, plain, print } from "../terminal";

interface RunOptions {
  on: On;
  out: string;
  seed?: number;
  override?: string;
  seeds?: number;
  repeat?: number;
  jobs: number;
  story?: boolean;
}

const MOST_FAILURES = 3;
const ROUTE_COLUMN = 58;
/** From this many requirements on, a run is a suite, and its table is printed. */
const SUITE = 40;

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
  skipped: "skipped",
};

/** The report if there is one, or else the folder. */
function pointer(folder: string, page: string): string {
  return plain(pathText(existsSync(join(folder, page)) ? join(folder, page) : folder));
}

function printHeading({ status, name, runs, durationMs, reason }: ScenarioResult): void {
  const notes = runs === 0 ? [] : [runs > 1 && `${runs} runs`, durationText(durationMs)].filter(Boolean);
  print(`${LABELS[status]} ${plain(name)}${notes.length > 0 ? colours.dim(` (${notes.join(", ")})`) : ""}`);
  if (reason) print(`      ${WORDS[status]}: ${plain(reason)}`);
}

function printStory(story: Story): void {
  for (const episode of story.tell()) {
    const text = `      ${plain(episode.text)}`;
    const route = plain(episode.route.map((stage) => stage.join(" + ")).join(" → "));
    if (route === "") print(text);
    else if (text.length < ROUTE_COLUMN) print(text.padEnd(ROUTE_COLUMN) + colours.cyan(route));
    else print(`${text}\n${" ".repeat(ROUTE_COLUMN)}${colours.cyan(route)}`);
  }
}

function printFailures(result: ScenarioResult, out: string): void {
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

function printRequirements(requirements: readonly RequirementResult[]): void {
  const width = Math.max(11, ...requirements.map(({ id }) => id.length));
  const paint = { passed: colours.green, failed: colours.red, notTestable: colours.yellow };
  print(colours.bold(`\n${"Requirement".padEnd(width)}  Result`));
  for (const { id, status, title, reason } of requirements) {
    print(
      `${plain(id).padEnd(width)}  ${paint[status](WORDS[status].padEnd(12))}  ${plain(reason ?? title ?? "")}`.trimEnd(),
    );
  }
}

function printSummary({ counts, on, durationMs, foreign, requirements }: RunResult, out: string): void {
  if (requirements.length >= (foreign.length > 0 ? 1 : SUITE)) printRequirements(requirements);
  const statuses = Object.keys(WORDS) as (keyof typeof WORDS)[];
  const totals = statuses.filter((status) => counts[status] > 0).map((status) => `${counts[status]} ${WORDS[status]}`);
  const where = {
    processes: "on processes",
    virtual: "in virtual time",
    containers: "in containers",
    attach: "in the lab",
  };
  const against = foreign.length > 0 ? `, against ${plain(foreign.join(", "))}` : "";
  const summary = `${colours.bold(totals.join(", "))} ${where[on]}${against} (${durationText(durationMs)})`;
  print(`\n${summary}. Results: ${pointer(out, "index.html")}`);
}

export async function run(paths: string[], options: RunOptions): Promise<number> {
  const signal = interruption();
  const stories = new Map<Scenario, Story>();
  const result = await runScenarios(paths, {
    ...options,
    signal,
    observe: (scenario) => {
      if (!options.story) return undefined;
      const story = new Story(scenario.topology, scenario.steps);
      stories.set(scenario, story);
      return story.observer;
    },
    onResult: (outcome, scenario) => {
      const story = stories.get(scenario);
      stories.delete(scenario);
      printHeading(outcome);
      if (story) printStory(story);
      printFailures(outcome, options.out);
    },
  });
  printSummary(result, options.out);
  if (signal.aborted) return Number(signal.reason);
  if (result.counts.error > 0) return Exit.couldNotRun;
  return result.ok ? Exit.held : Exit.failed;
}
