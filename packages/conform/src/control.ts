/** `--control`: the user's command that makes their element take an action. */
import { stepValue, type Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Control } from "@vgcs/runner";
import { type Testbed, TestbedError } from "@vgcs/testbed";
import { spawn } from "node:child_process";

const LIMIT: Millis = 20_000;
const MOST_OUTPUT = 2000;

/** Resolves to what went wrong, if anything. */
function run(command: string, input: string, env: NodeJS.ProcessEnv, signal: AbortSignal): Promise<string | undefined> {
  const detached = process.platform !== "win32";
  const child = spawn(command, { shell: true, env, detached });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-MOST_OUTPUT)));
  }
  // A command need not read its input.
  child.stdin.on("error", () => {}).end(`${input}\n`);
  return new Promise((resolve) => {
    const end = (problem?: string) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abandon);
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      resolve(problem && [problem, output.trimEnd()].filter(Boolean).join(". The end of its output:\n"));
    };
    const abandon = () => {
      try {
        if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It has ended already.
      }
      end(`it did not end within ${LIMIT / 1000} s`);
    };
    const timer = setTimeout(abandon, LIMIT);
    signal.addEventListener("abort", abandon);
    child.once("error", (error) => end(error.message));
    child.once("exit", (code) => code === 0 && end());
    child.once("close", (code, name) => end(code === 0 ? undefined : `it ended with ${name ?? `exit code ${code}`}`));
  });
}

export interface Controlled {
  testbed: Testbed;
  topology: Topology;
  /** The variables with which the element was started. */
  environment(): NodeJS.ProcessEnv;
  signal: AbortSignal;
}

/** The step goes to the command's input and the action to its environment, so no word of either meets the shell. */
export function controlBy(command: string, { testbed, topology, environment, signal }: Controlled): Control {
  return async ({ action }, step) => {
    const input = JSON.stringify(stepValue({ kind: "act", actions: [step] }, topology));
    await testbed.mark("action", { ...action });
    const problem = await run(command, input, { ...environment(), VGCS_ACTION: JSON.stringify(action) }, signal);
    if (problem) throw new TestbedError(`The --control command failed for ${input}: ${problem}`);
  };
}
