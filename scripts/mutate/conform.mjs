/** Runs mutants as foreign programs under `vgcs conform`, to see whether it blames them. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { buildProduct } from "../build/bundles.mjs";
import { root } from "../build/stamps.mjs";
import { writeProgram } from "./bundle.mjs";
import { shuffled } from "./draw.mjs";
import { Refusal } from "./options.mjs";
import { mutantLine } from "./print.mjs";

/** Each is the name of a role and of its package. */
const ROLES = ["bss", "msc"];

async function conform(role, program, folder) {
  rmSync(folder, { recursive: true, force: true });
  const options = ["--bail", "--jobs", "2", "--control", "node scripts/mutate/control.cjs", "--out", folder];
  const command = ["conform", role, ...options, "--", process.execPath, program];
  const child = spawn(process.execPath, [join(root, "dist/vgcs.js"), ...command], {
    cwd: root,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const [[exitCode], stderr] = await Promise.all([once(child, "close"), text(child.stderr)]);
  const path = join(folder, "results.json");
  if (!existsSync(path)) return { exitCode, blamed: false, summary: stderr.trim().split("\n")[0] };
  const { foreign, scenarios } = JSON.parse(readFileSync(path, "utf8"));
  const failures = scenarios.flatMap(({ file, failures }) => failures.map((failure) => ({ ...failure, file })));
  const blame = failures.find(({ element }) => foreign.includes(element));
  const { file, element, summary } = blame ?? failures[0] ?? {};
  return { exitCode, blamed: exitCode === 1 && blame !== undefined, scenario: file, element, summary };
}

export async function conformTrials(verdicts, { mutants, sources }, { conform: count, out }, seed) {
  const drawn = ROLES.map((role) => {
    const fit = verdicts.filter((verdict) => verdict.package === role && verdict.found && verdict.changesWire);
    if (fit.length >= count) return shuffled(fit, `conform ${seed}`).slice(0, count);
    throw new Refusal(`Only ${fit.length} found mutants of ${role} change the wire. Give a greater --count.`, 3);
  });
  if (!(await buildProduct())) throw new Refusal("The product does not build.", 3);
  const tryInTurn = async (ofRole) => {
    const trials = [];
    for (const { id } of ofRole) {
      const mutant = mutants.find((other) => other.id === id);
      const program = await writeProgram(mutant, sources, join(out, "programs"));
      const trial = await conform(mutant.package, program, join(out, "conform", id));
      console.log(`${trial.blamed ? "blamed" : "MISSED"}  ${mutantLine(mutant)}`);
      console.log(`        exit code ${trial.exitCode}${trial.summary ? `: ${trial.summary}` : ""}`);
      trials.push({ id, ...trial });
    }
    return trials;
  };
  // A run mostly waits for the clock, so the roles go side by side.
  return (await Promise.all(drawn.map(tryInTurn))).flat();
}
