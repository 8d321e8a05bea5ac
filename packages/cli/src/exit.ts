/** How a command ends: exit codes, errors and Ctrl-C. */
import { ElementDied, TestbedError } from "@vgcs/testbed";
import { CommanderError } from "commander";
import { constants } from "node:os";
import { complain } from "./terminal";

export const Exit = { held: 0, failed: 1, badInput: 2, couldNotRun: 3 } as const;

/** Runs a command and takes its exit code. Whatever it throws ends in `reportFailure`. */
export async function perform(command: () => Promise<number>): Promise<void> {
  process.exitCode = await command();
}

/** Says what went wrong, without a stack trace unless VGCS_DEBUG is set, and sets the exit code. */
export function reportFailure(error: unknown): void {
  process.exitCode = explain(error);
  if (process.env.VGCS_DEBUG && error instanceof Error) complain(error.stack ?? "");
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.held : Exit.badInput;
  if (error instanceof ElementDied) {
    complain([`${error.message}. The end of its log:`, ...error.logTail.map((line) => `  ${line}`)].join("\n"));
    return Exit.failed;
  }
  const text = error instanceof Error ? error.message : String(error);
  // By name, since loading @vgcs/inputs for its class would slow every element's start.
  if (error instanceof Error && error.name === "InputError") {
    complain(text);
    return Exit.badInput;
  }
  const known = error instanceof TestbedError || (error instanceof Error && "syscall" in error);
  complain(known ? `vgcs: ${text}` : `vgcs: internal error: ${text}\nSet VGCS_DEBUG=1 to see where it arose.`);
  return Exit.couldNotRun;
}

/** A closed pipe (`vgcs run | head`) ends only the output, and an uncaught error is explained like any other. */
export function guardProcess(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
    });
  }
  process.on("uncaughtException", (error) => {
    reportFailure(error);
    process.exit();
  });
}

/**
 * Aborts at the first SIGINT, SIGTERM or SIGHUP, so that the command can clean up; a second one ends the process.
 * The abort's reason is the shell's exit code for that signal.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    const code = 128 + constants.signals[name];
    process.on(name, () => (controller.signal.aborted ? process.exit(code) : controller.abort(code)));
  }
  return controller.signal;
}
