/** The command line of `npm run mutate`. */
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../build/stamps.mjs";
import { PACKAGES } from "./instrument.mjs";

export const USAGE = `Usage: npm run mutate -- [OPTION...]

  --seed TEXT        Decides the sample. By default the first 7 digits of the commit's hash
  --count N          The size of the sample, drawn evenly from the packages. 400 by default
  --package NAME     Draw only from this package: ${PACKAGES.join(", ")}
  --file TEXT        Draw only from files whose path contains this text
  --id ID            Judge this mutant, and no sample
  --again            Judge only the last run's survivors, and keep its other verdicts
  --unreached        List the mutants that no scenario reaches, and judge none
  --scenarios PATH   The scenarios that judge. e2e/scenarios by default
  --seeds N          Play each scenario with N seeds. 1 by default
  --tries N          Give a mutant up after its N likeliest plays. That is quick, and finds fewer
  --jobs N           Judge N mutants at once. By default one for each core
  --out DIR          The folder for results. vgcs-out/mutants by default
  --program ID       Write this mutant as a foreign element's program, and print its path
  --conform N        Then run \`vgcs conform\` on N found mutants of the BSS, and N of the MSC, that change the wire

--package, --file, --id and --scenarios may be repeated.`;

/** Ends the run with a message: exit code 2 for bad input, and 3 if nothing could be judged. */
export class Refusal extends Error {
  constructor(message, exitCode = 2) {
    super(message);
    this.exitCode = exitCode;
  }
}

const [flag, text, list] = [{ type: "boolean" }, { type: "string" }, { type: "string", multiple: true }];
const OPTIONS = {
  ...{ help: flag, again: flag, unreached: flag },
  ...{ seed: text, count: text, seeds: text, tries: text, jobs: text, out: text, program: text, conform: text },
  ...{ package: list, file: list, id: list, scenarios: list },
};

function parse(args) {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    throw new Refusal(`${error.message}\n\n${USAGE}`);
  }
}

export function commitSeed() {
  try {
    return execFileSync("git", ["rev-parse", "HEAD"], { cwd: root, encoding: "utf8", stdio: "pipe" }).slice(0, 7);
  } catch {
    throw new Refusal("There is no commit to take the seed from. Give --seed.");
  }
}

export function readOptions(args) {
  const values = parse(args);
  const whole = (name, fallback) => {
    if (values[name] === undefined) return fallback;
    if (!/^[1-9]\d*$/.test(values[name]))
      throw new Refusal(`--${name} takes a whole number from 1, not "${values[name]}".`);
    return Number(values[name]);
  };
  const unknown = values.package?.find((name) => !PACKAGES.includes(name));
  if (unknown !== undefined) throw new Refusal(`"${unknown}" is no element package. They are ${PACKAGES.join(", ")}.`);
  return {
    ...values,
    count: whole("count", 400),
    seeds: whole("seeds", 1),
    tries: whole("tries", undefined),
    jobs: whole("jobs", availableParallelism()),
    conform: whole("conform", 0),
    out: resolve(values.out ?? join(root, "vgcs-out/mutants")),
    scenarios: (values.scenarios ?? [join(root, "e2e/scenarios")]).map((path) => resolve(path)),
  };
}
