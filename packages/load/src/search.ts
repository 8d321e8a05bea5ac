/** Finds the highest rate that keeps a profile's thresholds. Each trial is a whole run on a fresh network. */
import { InputError, type LoadProfile } from "@vgcs/inputs";
import { Population } from "./population";
import { failures } from "./report/phrases";
import type { LoadResult, Search, Trial } from "./result";
import { type LoadOptions, runLoad } from "./run";

/** The rate is doubled or halved this often at most. */
const MOST_STEPS = 8;
/** The search ends when the rates that held and failed are this close. */
const PRECISION = 1.1;

type Searched = "presses" | "setUps" | "sms" | "moves";

export interface SearchOptions extends LoadOptions {
  onTrial?(trial: Trial): void;
}

/** The next rate to try, if any. `held` is the highest that held so far, and `failed` the lowest that failed. */
function nextRate(first: number, held: number | undefined, failed: number | undefined): number | undefined {
  if (held !== undefined && failed !== undefined) {
    return failed / held > PRECISION ? Number(Math.sqrt(held * failed).toPrecision(3)) : undefined;
  }
  const rate = held === undefined ? (failed ?? 2 * first) / 2 : held * 2;
  return Math.abs(Math.log2(rate / first)) > MOST_STEPS ? undefined : rate;
}

/** Throws InputError for a profile that reads well but cannot be offered, or searched. Gives how many calls get load, and why others do not. */
export function checkLoad(
  profile: LoadProfile,
  { search }: { search?: boolean } = {},
): { calls: number; notes: string[] } {
  const { standing, paced, notes } = new Population(profile);
  if (search) searched(profile);
  return { calls: standing.length + paced.length, notes };
}

/** Gives the run at the highest rate that held, or else at the lowest that failed. */
export async function searchLoad(profile: LoadProfile, options: SearchOptions): Promise<LoadResult> {
  const { of, first } = searched(profile);
  const trials: Trial[] = [];
  let held: { rate: number; result: LoadResult } | undefined;
  let failed: { rate: number; result: LoadResult } | undefined;
  /** The highest rate at which nothing came about. It shows nothing, and no lower one would. */
  let tooLow: number | undefined;
  for (let rate = first; ;) {
    const result = await runLoad({ ...profile, [of]: { ...profile[of], rate: { from: rate, to: rate } } }, options);
    const isCutShort = result.ending.reason !== "completed";
    if (!isCutShort) {
      const trial = trialOf(rate, result, of);
      trials.push(trial);
      options.onTrial?.(trial);
      if (trial.ok) held = { rate, result };
      else if (arrivals(result, of) === 0 && !held) tooLow = rate;
      else failed = { rate, result };
    }
    // A broken rule is a fault, and no limit of capacity to search below.
    const isFaulty = isCutShort || (!result.ok && result.violations > 0);
    const next = nextRate(first, held?.rate ?? tooLow, failed?.rate);
    if (isFaulty || next === undefined) {
      const search = { of, highestRate: held?.rate ?? null, limitedBy: limit(failed?.result), trials };
      if (held && !isFaulty) return { ...held.result, search };
      return { ...(isFaulty || !failed ? result : failed.result), ok: false, search };
    }
    rate = next;
  }
}

function searched(profile: LoadProfile): { of: Searched; first: number } {
  const refuse = (field: string, message: string) => new InputError([{ file: profile.file, field, message }]);
  if (profile.thresholds.length === 0) throw refuse("thresholds", "--search needs some, such as grant: { p99: 300ms }");
  for (const kind of ["presses", "setUps", "sms", "moves"] as const) {
    const { from = 0, to = 0 } = profile[kind]?.rate ?? {};
    if (from + to > 0) return { of: kind, first: Math.max(from, to) };
  }
  throw refuse("presses", "--search needs a rate to start from, such as rate: 100/s");
}

const arrivals = ({ offered, setUps, sms, moves }: LoadResult, of: Searched): number =>
  ({ presses: offered, setUps: setUps.offered, sms: sms.offered, moves })[of];

/** A rate that the generator could not offer in full and on time has not been shown to hold. */
function shortfall(result: LoadResult, of: Searched): string | undefined {
  const { offered, noCallFree } = result.setUps;
  if (arrivals(result, of) === 0) return `no ${of} came about`;
  if (of === "setUps" && offered > (offered - noCallFree) * PRECISION) {
    return `${noCallFree} of ${offered} set-ups found every call up, and were not offered`;
  }
  return result.generator.keptUp ? undefined : "the generator did not keep up";
}

function trialOf(rate: number, result: LoadResult, of: Searched): Trial {
  const { granted, latencyMs } = result;
  const why = failures(result)[0] ?? shortfall(result, of);
  return {
    rate,
    ok: why === undefined,
    granted,
    grantP99: latencyMs.grant.p99,
    settledP99: latencyMs.settled.p99,
    why,
  };
}

function limit(failed: LoadResult | undefined): Search["limitedBy"] {
  if (!failed) return "nothing";
  const isNetwork = failed.thresholds.some(({ held, generatorAtFault }) => !held && !generatorAtFault);
  return isNetwork && failed.generator.keptUp ? "network" : "generator";
}
