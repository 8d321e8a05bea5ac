/** `vgcs explore`. */
import { type Exploration, explore as search, type Finding, type Progress, type Tally } from "@vgcs/explorer";
import { readTopology, scenarioText, type Topology } from "@vgcs/inputs";
import { isTraced, MESSAGE_FIELDS } from "@vgcs/protocol";
import { durationText, failureLines, pathText } from "@vgcs/report";
import { makeFolder } from "@vgcs/runner";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Exit, interruption } from "../exit";
import { colours, plain, print } from "../terminal";

interface Options {
  runs: number;
  seed: number;
  out: string;
  override?: string;
  jobs?: number;
  heal: boolean;
}

const BAR = 30;

/** A terminal gets one line that is redrawn; a log gets a line for each tenth. */
function progressBar(): (progress: Progress) => void {
  let tenths = 0;
  return ({ phase, done, total, failed }) => {
    const filled = Math.round((BAR * done) / total);
    const text = `${phase} [${"#".repeat(filled).padEnd(BAR, ".")}] ${done}/${total}, ${failed} failed`;
    if (process.stderr.isTTY) return void process.stderr.write(`\r${text}\x1b[K`);
    const reached = Math.floor((10 * done) / total);
    if (phase === "searching" && reached > tenths) process.stderr.write(`${text}\n`);
    tenths = reached;
  };
}

function saveScenario({ kind, shrunk }: Finding, topology: Topology, { out, seed }: Options): string | undefined {
  if (!shrunk) return undefined;
  const file = join(out, `${kind}-${seed}.yaml`);
  const name = shrunk.fault.failure.summary;
  writeFileSync(file, scenarioText({ name, topology, seed: shrunk.seed, only: "virtual", steps: shrunk.steps }));
  return file;
}

function printFinding({ kind, runs, firstRun, shrunk }: Finding, file?: string): void {
  print(
    `${colours.red("FAIL")} ${kind} ${colours.dim(`(${runs} ${runs === 1 ? "run" : "runs"}, first in run ${firstRun})`)}`,
  );
  if (!shrunk || !file) return;
  for (const line of failureLines(shrunk.fault.failure, { steps: [] })) print(`  ${line}`);
  print(
    `  replay its ${shrunk.steps.length} steps: vgcs run ${plain(pathText(file))} --on virtual --seed ${shrunk.seed}\n`,
  );
}

const sorted = (tally: Tally) => Object.fromEntries([...tally].sort(([one], [other]) => (one < other ? -1 : 1)));

/** A line for each machine, since a machine's name may stand before many transitions. */
function printUnreached(transitions: readonly string[]): void {
  const byMachine = new Map<string, string[]>();
  for (const [machine = "", change = ""] of transitions.map((name) => name.split(": "))) {
    byMachine.set(machine, [...(byMachine.get(machine) ?? []), change]);
  }
  if (byMachine.size > 0) print(colours.dim("Legal transitions not reached:"));
  for (const [machine, changes] of byMachine) print(colours.dim(`  ${machine}: ${changes.join(", ")}`));
}

function printCoverage({ messages, transitions, unreachedTransitions }: Exploration, unreached: string[]): void {
  const machines = new Set([...transitions.keys()].map((name) => name.split(":")[0]));
  const kinds = messages.size + unreached.length;
  print(
    `Reached ${messages.size} of ${kinds} messages, and ${transitions.size} state transitions in ${machines.size} machines.`,
  );
  if (unreached.length > 0) print(colours.dim(`Not reached: ${unreached.join(", ")}`));
  printUnreached(unreachedTransitions);
}

export async function explore(path: string, options: Options): Promise<number> {
  const { runs, seed, heal, out, jobs = availableParallelism() } = options;
  const signal = interruption();
  const file = join(out, "explore.json");
  // A search that ends early must not leave an earlier one's verdict.
  if (existsSync(file)) rmSync(file);
  const topology = readTopology(path, { override: options.override });
  makeFolder(out);
  const began = performance.now();
  const result = await search({ topology, runs, seed, jobs, heal, signal, onProgress: progressBar() });
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");

  const findings = result.findings.map((finding) => {
    const scenario = saveScenario(finding, topology, options);
    printFinding(finding, scenario);
    const { shrunk, ...about } = finding;
    return { ...about, scenario, seed: shrunk?.seed, failure: shrunk?.fault.failure };
  });
  const unreached = Object.keys(MESSAGE_FIELDS).filter((name) => isTraced(name) && !result.messages.has(name));
  const report = {
    format: "vgcs-explore/1",
    seed,
    runs: result.runs,
    failed: result.failed,
    ...(signal.aborted && { interrupted: true }),
    findings,
    actions: sorted(result.actions),
    expectations: sorted(result.expectations),
    messages: sorted(result.messages),
    unreached,
    transitions: sorted(result.transitions),
    unreachedTransitions: result.unreachedTransitions,
  };
  writeFileSync(file, `${JSON.stringify(report, undefined, 2)}\n`);
  printCoverage(result, unreached);
  const verdict =
    result.failed === 0 ? `${result.runs} runs broke no rule` : `${result.failed} of ${result.runs} runs failed`;
  print(
    `${colours.bold(signal.aborted ? `Interrupted: so far ${verdict}` : verdict)} (seed ${seed}, ${durationText(performance.now() - began)}). Results: ${plain(pathText(file))}`,
  );
  if (signal.aborted) return Number(signal.reason);
  return result.failed === 0 ? Exit.held : Exit.failed;
}
