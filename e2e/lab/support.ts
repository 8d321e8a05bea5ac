/** What the tests of labs share. */
import type { RunResult } from "@vgcs/testbed";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readText, ROOT, startCommand, VGCS } from "../support/command";

export const example = (file: string): string => join(ROOT, "examples/lab", file);
export const conformance = (file: string): string => join(ROOT, "e2e/scenarios", file);

export type Variables = Record<string, string>;

/** `prefix` is a command that runs it in turn. A variable that is set to "" counts as unset. */
export function startVgcs(cwd: string, args: string[], variables: Variables = {}, prefix: string[] = []) {
  const settings = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  return startCommand(cwd, "env", [...settings, ...prefix, process.execPath, VGCS, ...args]);
}

/** The output of a command that must succeed. */
export async function succeeds({ ended }: ReturnType<typeof startCommand>): Promise<string> {
  const { code, output } = await ended;
  if (code !== 0) throw new Error(`The command ended with ${code}:\n${output}`);
  return output;
}

/** Standard output alone. */
export const printedBy = (cwd: string, ...args: string[]): string =>
  execFileSync(process.execPath, [VGCS, ...args], { cwd, encoding: "utf8", stdio: "pipe" });

/** The file of a scenario that only starts the smallest network, and waits. */
export const trial = (elements = {}, wait = "1ms") => ({
  "trial.json": { name: "Trial", topology: { mscs: { m: {} }, elements }, steps: [{ wait }] },
});

export const resultsIn = (cwd: string): RunResult => JSON.parse(readText(cwd, "vgcs-out/results.json"));

export async function eventually(holds: () => boolean | Promise<boolean>, limit = 60_000): Promise<void> {
  for (const deadline = Date.now() + limit; !(await holds()); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`It did not come about in ${limit / 1000} s: ${String(holds)}`);
  }
}

/** Holds the figures of examples/lab/load.yaml to what a working network gives on any machine. */
export function expectLoadCarried(cwd: string): void {
  const { offered, granted, denied, unanswered, violations } = JSON.parse(readText(cwd, "vgcs-out/load.json"));
  expect({ unanswered, violations, answered: granted + denied }).toEqual({
    unanswered: 0,
    violations: 0,
    answered: offered,
  });
  expect(granted).toBeGreaterThan(0);
}
