/** Many scenarios, each on a fresh network, and what the run leaves. */
import {
  InputError,
  type OnPassedOver,
  type Problem,
  readScenario,
  REQUIREMENTS,
  type Scenario,
  selectRequirements,
  surveyScenarios,
} from "@vgcs/inputs";
import type { Observer, RunResult, ScenarioResult } from "@vgcs/testbed";
import { join } from "node:path";
import { setImmediate as letEventsIn } from "node:timers/promises";
import type { OpenOptions } from "./open";
import { playAll, type Turn } from "./queue";
import { folderNames } from "./results/folder";
import { renderScenario } from "./results/render";
import { requirementResults } from "./results/requirements";
import { forgetEarlierRun, prepareRunFolder, writeRun } from "./results/run-folder";
import { beginRun } from "./results/run-result";
import { runScenario, unplayed } from "./scenario";
import { soundOf } from "./steps/audio";
import { foreignElements, known } from "./steps/targets";

export interface SuiteOptions extends Partial<OpenOptions> {
  /** The folder for results. Without it nothing is written. */
  out?: string;
  /** A file that is merged into every scenario's topology, last, or several in their order. */
  override?: string | readonly string[];
  /** How many seeds to try, counting up from `seed`. A scenario stops at its first failure. */
  seeds?: number;
  /** How many times to run a scenario with each seed. */
  repeat?: number;
  /** How many networks may run at once. */
  jobs?: number;
  /** Only the scenarios that cover these requirements. `SEC` stands for all that begin so. */
  only?: readonly string[];
  /** Stop at the first scenario that fails. */
  bail?: boolean;
  signal?: AbortSignal;
  /** Called with the files under the folders that are no scenarios, before anything runs. */
  onPassedOver?: OnPassedOver;
  /** Called before each run of a scenario. */
  observe?(scenario: Scenario): Observer | undefined;
  /** Called as each scenario ends. */
  onResult?(result: ScenarioResult, scenario: Scenario): void;
}

function checkRunnable({ file, topology, steps }: Scenario, on: OpenOptions["on"]): void {
  const [foreign] = foreignElements(topology);
  if (foreign && on === "virtual") {
    const message = `${foreign} is a foreign element, which cannot run in virtual time. Use --on processes.`;
    throw new InputError([{ file: topology.file ?? file, message }]);
  }
  for (const action of steps.flatMap((step) => (step.kind === "act" ? step.actions : []))) {
    if (action.verb === "speak" && action.wav !== undefined) soundOf(action.wav);
  }
}

/** The elements that the override names and the topology lacks, if nothing else is wrong. */
function absentElements(problems: readonly Problem[], override: SuiteOptions["override"]): string[] {
  const files = [override].flat();
  const isAbsence = ({ file, message }: Problem) => files.includes(file) && message.startsWith("unknown element");
  return problems.every(isAbsence) ? problems.map(({ field = "" }) => field.replace(/^elements\./, "")) : [];
}

/**
 * Reports every problem of every file at once, and one in a shared topology only once. `unfit` says which scenarios
 * lack an element of the override. That is bad input only if all do.
 */
function readAll(paths: readonly string[], { override, on, onPassedOver }: SuiteOptions & OpenOptions) {
  const problems = new Map<string, Problem>();
  const unfit = new Map<Scenario, { reason: string; problems: readonly Problem[] }>();
  const report = (found: readonly Problem[]) => found.forEach((each) => problems.set(JSON.stringify(each), each));
  const scenarios = surveyScenarios(paths, onPassedOver).flatMap((file) => {
    try {
      const scenario = readScenario(file, { override });
      checkRunnable(scenario, on);
      return [scenario];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const absent = absentElements(error.problems, override);
      if (absent.length === 0) return (report(error.problems), []);
      const scenario = readScenario(file);
      unfit.set(scenario, { reason: `its topology has no ${absent.join(" and no ")}`, problems: error.problems });
      return [scenario];
    }
  });
  if (unfit.size === scenarios.length) for (const each of unfit.values()) report(each.problems);
  if (problems.size > 0) throw new InputError([...problems.values()]);
  return { scenarios, unfit };
}

/** The scenarios and requirements that `only` leaves. */
function select(all: readonly Scenario[], only: readonly string[] | undefined) {
  const covered = all.flatMap(({ covers }) => covers);
  if (!only) return { scenarios: all, ids: covered };
  const ids = selectRequirements(only, [...REQUIREMENTS.map(({ id }) => id), ...covered]);
  const scenarios = all.filter(({ covers }) => covers.some((id) => ids.includes(id)));
  if (scenarios.length === 0) throw new InputError(`--only: none of the scenarios covers ${only.join(", ")}`);
  return { scenarios, ids: ids.filter((id) => covered.includes(id)) };
}

async function runRepeatedly(scenario: Scenario, folder: string | undefined, options: SuiteOptions & OpenOptions) {
  const { seeds = 1, repeat = 1, seed = scenario.seed ?? 1 } = options;
  const began = performance.now();
  for (let runs = 1; ; runs++) {
    // Virtual time waits for nothing, so a Ctrl-C would otherwise not be heard until the last seed.
    await letEventsIn();
    const result = await runScenario(scenario, {
      ...options,
      seed: seed + Math.floor((runs - 1) / repeat),
      folder,
      observer: options.observe?.(scenario),
    });
    if (result.status === "passed" && runs < seeds * repeat) continue;
    if (result.runs === 0) return result;
    const whole = { ...result, runs, durationMs: Math.round(performance.now() - began) };
    if (folder !== undefined) await renderScenario(folder, whole);
    return whole;
  }
}

/** The same error twice running, such as a missing container engine, would only come again for every scenario. */
function isHopeless(latest: ScenarioResult, previous: ScenarioResult | undefined): boolean {
  const errors = [latest, previous].map((result) => result?.status === "error" && result.failures[0]?.summary);
  return errors[0] !== false && errors[0] === errors[1];
}

/**
 * Runs scenario files, and every scenario under a folder. Throws `InputError`, before anything is started, if a file
 * is bad. A scenario that fails does not stop the next.
 */
export async function runScenarios(paths: readonly string[], given: SuiteOptions = {}): Promise<RunResult> {
  const options = { ...given, on: given.on ?? "processes" };
  const { on, out, jobs = 1 } = options;
  if (out !== undefined) forgetEarlierRun(out);
  if (on === "attach" && jobs > 1)
    throw new InputError("An attached lab runs one scenario at a time: leave out --jobs.");
  const { scenarios: all, unfit } = readAll(paths, options);
  const { scenarios, ids } = select(all, options.only);
  const names = folderNames(scenarios.map(({ file }) => file));
  if (out !== undefined) prepareRunFolder(out, names);

  const conclude = beginRun(options.signal);
  const turns = scenarios.map((scenario, index): Turn => {
    const folder = out === undefined ? undefined : join(out, names[index] ?? "");
    const lack = unfit.get(scenario)?.reason;
    const skip = (reason: string) => unplayed(scenario, options, reason);
    return {
      skip,
      play: async (signal) =>
        lack ? { ...skip(lack), status: "notTestable" } : runRepeatedly(scenario, folder, { ...options, signal }),
    };
  });
  let previous: ScenarioResult | undefined;
  const results = await playAll(turns, {
    ...options,
    onResult: (result, index) => {
      const hopeless = isHopeless(result, previous);
      previous = result;
      options.onResult?.(result, known(scenarios[index], "such scenario"));
      return hopeless ? "the testbed could not run" : undefined;
    },
  });

  const foreign = scenarios.flatMap(({ topology }) =>
    foreignElements(topology).map((name) => known(topology.elements.get(name), name)),
  );
  const roles = [...new Set(foreign.map(({ role }) => role))];
  const run = conclude({
    on,
    foreign: [...new Set(foreign.map(({ name }) => name))],
    scenarios: results,
    requirements: requirementResults(results, ids, roles.length > 0 ? { roles } : undefined),
  });
  if (out !== undefined) await writeRun(out, run);
  return run;
}
