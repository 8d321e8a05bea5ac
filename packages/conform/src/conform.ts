/** A whole run of `vgcs conform`. */
import { SharedProcess } from "@vgcs/lab";
import type { Millis } from "@vgcs/protocol";
import {
  beginRun,
  folderNames,
  known,
  playAll,
  prepareRunFolder,
  requirementResults,
  type Turn,
  unplayed,
  writeRun,
} from "@vgcs/runner";
import type { RequirementResult, RunResult, ScenarioResult } from "@vgcs/testbed";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withPlacements } from "./casting";
import { fixedConfig, homeCast, withFixed } from "./fixed";
import { Manner } from "./manner";
import { perform } from "./performance";
import { demandedParts, type Plan, planRuns } from "./plan";
import { costOf } from "./programme";
import type { Appearance } from "./rehearsal";
import { longestAftermath } from "./remains";
import type { Request } from "./request";

export interface Progress {
  done: number;
  total: number;
  /** An estimate, from the rehearsal and from how the runs so far compare with it. */
  left: Millis;
}

export interface ConformOptions {
  out: string;
  jobs: number;
  bail?: boolean;
  signal: AbortSignal;
  /** The command line that tests one requirement alone. */
  commandFor(id: string): string;
  /** Called when the runs have been chosen. */
  onPlan?(progress: Progress): void;
  /** Called as each scenario ends. The first, which only starts the element, comes before the plan. */
  onResult?(result: ScenarioResult, progress?: Progress): void;
}

const START_UP = "start-up";
/** Until this much has run, the rehearsal's times count for more than the real ones. */
const FIRST_GUESS: Millis = 10_000;

function table(results: ScenarioResult[], request: Request, plan: Plan | undefined, options: ConformOptions) {
  const demanded = (id: string) => demandedParts(id, request);
  const whyUnseen = plan?.whyUnseen ?? (() => "the element did not get through its start-up");
  const rows = requirementResults(results, request.requirements, { roles: [request.role], demanded, whyUnseen });
  return rows.map((row): RequirementResult => {
    if (row.status !== "notApplicable") return { ...row, command: options.commandFor(row.id) };
    const hasPart = demandedParts(row.id, { ...request, without: [] }).length > 0;
    const feature = request.without.find((it) => demandedParts(row.id, { ...request, without: [it] }).length === 0);
    const lack = feature?.name ?? request.without.map(({ name }) => name).join(" or ");
    return hasPart ? { ...row, reason: `it needs ${lack}, which is not claimed` } : row;
  });
}

async function rest(time: Millis, signal: AbortSignal): Promise<void> {
  if (time) await sleep(time, undefined, { signal }).catch(() => {});
}

/** A folder for each run, named after its scenario and the element's place. */
function foldersOf({ runs }: Plan): string[] {
  const files = [...new Set(runs.map(({ scenario }) => scenario.file))];
  const names = folderNames(files);
  return folderNames(runs.map(({ scenario, place }) => `${names[files.indexOf(scenario.file)]}-as-${place}.yaml`));
}

export async function conform(request: Request, options: ConformOptions): Promise<RunResult> {
  const { role, element, control } = request;
  const { out, jobs, signal } = options;
  const fixed = "address" in element ? await fixedConfig(request, element) : undefined;
  const home = homeCast(request);
  prepareRunFolder(out, [START_UP]);
  const conclude = beginRun(signal);
  const processes = Array.from({ length: jobs }, () => new SharedProcess());
  const manner = new Manner();

  /** What the last scenario has left an element that goes on running to get over. */
  let pause: Millis = 0;

  const turnOf = (run: Pick<Appearance, "scenario" | "place"> & Partial<Appearance>, name: string): Turn => {
    const { scenario: original, place, aftermath = 0, isProbe } = run;
    const placed = fixed ? withFixed(original, fixed) : withPlacements(original, new Map([[place, element]]));
    const scenario = { ...placed, name: `${placed.name} (as ${place})` };
    return {
      skip: (reason) => unplayed(scenario, { on: "processes" }, reason),
      play: async (signal, job) => {
        await rest(pause, signal);
        const result = await perform(scenario, place, {
          shared: known(processes[job], "such job"),
          manner,
          folder: join(out, name),
          control,
          signal,
          isProbe,
        });
        // One that has not gone as rehearsed may have left anything.
        pause = result.status === "passed" ? aftermath : longestAftermath(fixed?.provisioning);
        return result;
      },
    };
  };

  const playPlan = (plan: Plan): Promise<ScenarioResult[]> => {
    const folders = foldersOf(plan);
    prepareRunFolder(out, folders);
    const costs = plan.runs.map(costOf);
    const tally = { done: 0, due: costs.reduce((sum, cost) => sum + cost, 0), guessed: FIRST_GUESS, took: FIRST_GUESS };
    const progress = () => ({
      done: tally.done,
      total: costs.length,
      left: (tally.due * tally.took) / tally.guessed / jobs,
    });
    options.onPlan?.(progress());
    const turns = plan.runs.map((run, index) => turnOf(run, folders[index] ?? ""));
    return playAll(turns, {
      ...options,
      onResult: (result, index) => {
        const cost = costs[index] ?? 0;
        tally.done++;
        tally.due -= cost;
        tally.guessed += cost;
        tally.took += result.durationMs + (plan.runs[index]?.aftermath ?? 0);
        options.onResult?.(result, progress());
        return result.status === "error" ? "the element could not be run" : undefined;
      },
    });
  };

  try {
    // The element starts while the suite is rehearsed, so that one that cannot is reported at once.
    const hopeless = new AbortController();
    const onResult = (result: ScenarioResult) => {
      if (result.status !== "passed") hopeless.abort();
      options.onResult?.(result);
      return undefined;
    };
    const starting = playAll([turnOf(home, START_UP)], { signal, onResult });
    const planning = planRuns(request, fixed, AbortSignal.any([signal, hopeless.signal]));
    await Promise.allSettled([starting, planning]);
    const [started, planned] = await Promise.all([starting, planning]);
    const plan = hopeless.signal.aborted || signal.aborted ? undefined : planned;
    const scenarios = [...started, ...(plan ? await playPlan(plan) : [])];
    // The user's next command may follow at once.
    await rest(pause, signal);

    const foreign = [...new Set([home.place, ...(plan?.runs.map(({ place }) => place) ?? [])])];
    const requirements = table(scenarios, request, plan, options);
    const run = conclude({ on: "processes", role, foreign, scenarios, requirements });
    await writeRun(out, run);
    return run;
  } finally {
    await Promise.all(processes.map((shared) => shared.close()));
  }
}
