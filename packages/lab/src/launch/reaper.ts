import { type ChildProcess, spawn } from "node:child_process";

/** Each line lists the process groups to end. The input closes when the runner goes, even by SIGKILL. */
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
rm -rf -- "$1"`;

/** Ends the elements and removes their folder if the runner cannot. Windows ends a process's children by itself. */
export class Reaper {
  private readonly shell?: ChildProcess;

  constructor(folder: string) {
    if (process.platform === "win32") return;
    this.shell = spawn("/bin/sh", ["-c", SCRIPT, "vgcs-reaper", folder], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    // Without it a run still cleans up after itself in every other case.
    this.shell.on("error", () => {}).stdin?.on("error", () => {});
  }

  guard(pids: readonly (number | undefined)[]): void {
    this.shell?.stdin?.write(`${pids.join(" ")}\n`);
  }

  async dismiss(): Promise<void> {
    const { shell } = this;
    if (shell?.pid === undefined || shell.exitCode !== null || shell.signalCode !== null) return;
    await new Promise((resolve) => shell.once("exit", resolve).stdin?.end("\n"));
  }
}
