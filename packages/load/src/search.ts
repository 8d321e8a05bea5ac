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

/** Throws InputError for a profile that reads well but cannot be offered, or searched. */
export function checkLoad(profile: LoadProfile, { search }: { search?: boolean }): void {
  new Population(profile);
  if (search) searched(profile);
}

/** Gives the run at the highest rate that held, or else the last one. */
export async function searchLoad(profile: LoadProfile, options: SearchOptions): Promise<LoadResult> {
  const { of, first } = searched(profile);
  const trials: Trial[] = [];
  let held: { rate: number; result: LoadResult } | undefined;
  let failed: { rate: number; result: LoadResult } | undefined;
  for (let rate = first; ;) {
    const result = await runLoad({ ...profile, [of]: { ...profile[of], rate: { from: rate, to: rate } } }, options);
    const isCutShort = result.ending.reason !== "completed";
    if (!isCutShort) {
      const trial = trialOf(rate, result);
      trials.push(trial);
      options.onTrial?.(trial);
      if (trial.ok) held = { rate, result };
      else failed = { rate, result };
    }
    // A broken rule is a fault, and no limit of capacity to search below.
    const isFaulty = isCutShort || (!result.ok && result.violations > 0);
    const next = nextRate(first, held?.rate, failed?.rate);
    if (isFaulty || next === undefined) {
      const search = { of, highestRate: held?.rate ?? null, limitedBy: limit(failed?.result), trials };
      return isFaulty || !held ? { ...result, ok: false, search } : { ...held.result, search };
    }
    rate = next;
  }
}

function searched(profile: LoadProfile) {
  const refuse = (field: string, message: string) => new InputError([{ file: profile.file, field, message }]);
  if (profile.thresholds.length === 0) throw refuse("thresholds", "--search needs some, such as grant: { p99: 300ms }");
  for (const kind of ["presses", "setUps", "sms", "moves"] as const) {
    const { from = 0, to = 0 } = profile[kind]?.rate ?? {};
    if (from + to > 0) return { of: kind, first: Math.max(from, to) };
  }
  throw refuse("presses", "--search needs a rate to start from, such as rate: 100/s");
}

/** A rate that the generator could not offer on time has not been shown to hold. */
function trialOf(rate: number, result: LoadResult): Trial {
  const { granted, latencyMs, generator } = result;
  const ok = result.ok && generator.keptUp;
  const why = ok ? undefined : (failures(result)[0] ?? "the generator did not keep up");
  return { rate, ok, granted, grantP99: latencyMs.grant.p99, settledP99: latencyMs.settled.p99, why };
}

function limit(failed: LoadResult | undefined): Search["limitedBy"] {
  if (!failed) return "nothing";
  const isNetwork = failed.thresholds.some(({ held, generatorAtFault }) => !held && !generatorAtFault);
  return isNetwork && failed.generator.keptUp ? "network" : "generator";
}
