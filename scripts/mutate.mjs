/** Measures how many faults the conformance suite finds, with mutants of the element packages. See `--help`. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./build/stamps.mjs";
import { bundleRunner, writeProgram } from "./mutate/bundle.mjs";
import { Cache } from "./mutate/cache.mjs";
import { conformTrials } from "./mutate/conform.mjs";
import { Coverage, recordPlays } from "./mutate/coverage.mjs";
import { drawEvenly } from "./mutate/draw.mjs";
import { instrument } from "./mutate/instrument.mjs";
import { judge } from "./mutate/judge.mjs";
import { commitSeed, readOptions, Refusal, USAGE } from "./mutate/options.mjs";
import { Players } from "./mutate/players.mjs";
import { printUnreached, printVerdicts } from "./mutate/print.mjs";
import { LEAST_RATE, readEquivalents, score, statusOf } from "./mutate/score.mjs";

function save(folder, name, content) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), `${JSON.stringify(content, undefined, 1)}\n`);
  console.log(`Results: ${join(folder, name)}`);
}

function lastRun({ out }) {
  const path = join(out, "results.json");
  if (!existsSync(path)) throw new Refusal(`--again needs an earlier run, and there is no ${path}.`);
  return JSON.parse(readFileSync(path, "utf8"));
}

function mutantCalled(id, mutants) {
  const mutant = mutants.find((other) => other.id === id);
  if (!mutant) throw new Refusal(`There is no mutant ${id}. Its code may have changed.`);
  return mutant;
}

const isWithin = (narrowing, file) =>
  (narrowing.package?.includes(file.split("/")[1]) ?? true) &&
  (narrowing.file?.some((text) => file.includes(text)) ?? true);

/** The mutants to report on. One that has a `kept` verdict is not judged again. */
function sampleOf(mutants, options, last, seed) {
  if (options.id) return options.id.map((id) => ({ mutant: mutantCalled(id, mutants) }));
  if (!last) return drawEvenly(mutants, options.count, seed).map((mutant) => ({ mutant }));
  const earlier = new Map(last.mutants.map((verdict) => [verdict.id, verdict]));
  const remaining = mutants.filter(({ id }) => earlier.has(id));
  if (remaining.length < earlier.size)
    console.log(`${earlier.size - remaining.length} of the last run's mutants are gone.`);
  return remaining.map((mutant) => {
    const { found, changesWire, change, reachedBy, tried, status } = earlier.get(mutant.id);
    const retried = status === "survived" && isWithin(options, mutant.file);
    return { mutant, kept: retried ? undefined : { found, changesWire, change, reachedBy, tried } };
  });
}

async function judgeAll(sample, coverage, players, { tries }) {
  const reasons = readEquivalents();
  let left = sample.filter(({ kept }) => !kept).length;
  console.log(`Judging ${left} mutants by ${coverage.plays.length} plays of scenarios.`);
  for (const { mutant, kept } of sample) if (kept?.found) coverage.noteFind(mutant, kept.found.scenario);
  return players.map(sample, async ({ mutant, kept }, player) => {
    const verdict = kept ?? (await judge(mutant, coverage.playsFor(mutant), player, tries));
    if (!kept && verdict.found) coverage.noteFind(mutant, verdict.found.scenario);
    if (!kept && --left % 50 === 0 && left > 0) console.log(`${left} to go, after ${Math.round(process.uptime())} s.`);
    const reason = reasons.get(mutant.id) ?? (verdict.found || verdict.changesWire ? undefined : mutant.reason);
    return { ...mutant, index: undefined, status: statusOf(verdict, reason), ...verdict, reason };
  });
}

/** Returns whether every rate was reached. */
async function main(options) {
  const last = options.again ? lastRun(options) : undefined;
  const narrowing = last?.narrowing ?? { package: options.package, file: options.file };
  const cache = new Cache(join(root, "node_modules/.cache/mutate"));
  const instrumented = await instrument(cache, (file) => isWithin(narrowing, file));
  const { mutants, sources } = instrumented;
  if (mutants.length === 0)
    throw new Refusal("No file of the element packages that has a mutant fits --package and --file.");
  if (options.program !== undefined) {
    console.log(await writeProgram(mutantCalled(options.program, mutants), sources, join(options.out, "programs")));
    return true;
  }

  const code = await bundleRunner(sources);
  const players = new Players(code, options.jobs);
  const cover = async () => new Coverage(mutants, await recordPlays(players, cache, code, options));
  try {
    if (options.unreached) {
      const coverage = await cover();
      const unreached = mutants.filter((mutant) => !coverage.isReached(mutant));
      printUnreached(unreached, mutants);
      save(options.out, "unreached.json", unreached);
      return true;
    }
    const seed = last?.seed ?? options.seed ?? commitSeed();
    console.log(`Seed ${seed}. There are ${mutants.length} mutants in ${sources.size} files.`);
    if (last) console.log("Only the last run's survivors are judged again. Its other verdicts are kept.");
    const sample = sampleOf(mutants, options, last, seed);
    if (sample.length === 0) throw new Refusal("No mutant is left to judge.", 3);
    const verdicts = await judgeAll(sample, await cover(), players, options);
    const rates = score(verdicts, mutants);
    printVerdicts(verdicts, rates);
    const { again = false, scenarios, seeds, tries } = options;
    save(options.out, "results.json", { seed, narrowing, again, scenarios, seeds, tries, ...rates, mutants: verdicts });
    if (options.conform === 0) return rates.rate >= LEAST_RATE;

    await players.close();
    const trials = await conformTrials(verdicts, instrumented, options, seed);
    const blamed = trials.filter((trial) => trial.blamed).length;
    console.log(`vgcs conform ended with exit code 1, and blamed the mutant, for ${blamed} of ${trials.length}.`);
    save(options.out, "conform.json", { seed, blamed, trials });
    return Math.min(rates.rate, blamed / trials.length) >= LEAST_RATE;
  } finally {
    await players.close();
  }
}

try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else process.exitCode = (await main(options)) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Refusal ? error.message : error);
  process.exit(error instanceof Refusal ? error.exitCode : 3);
}
