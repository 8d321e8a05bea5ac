import { installed, type NodeConfig, type SharedEvent, type SharedOrder } from "@vgcs/runtime";
import { type ChildProcess, fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import type { LaunchEvents } from "../remote/launcher";
import { eachLine } from "./lines";

interface Life {
  name: string;
  events: LaunchEvents;
  ended: Promise<void>;
  resolve(): void;
}

/**
 * One process for all the built-in elements of a network, and of one network after another. They still talk over real
 * sockets, but a network starts for a small part of the CPU that a process for each takes.
 */
export class SharedProcess {
  /** Nobody but this runner needs the elements' control links. */
  readonly token = randomBytes(16).toString("hex");
  private readonly lives = new Map<number, Life>();
  private child?: ChildProcess;
  private lastId = 0;

  start(config: NodeConfig, events: LaunchEvents): void {
    const id = ++this.lastId;
    let resolve = (): void => {};
    const ended = new Promise<void>((done) => (resolve = done));
    this.lives.set(id, { name: config.provisioning.name, events, ended, resolve });
    this.order({ id, kind: "start", config, token: this.token });
  }

  async end(element: string, how: "crash" | "close"): Promise<void> {
    const [id, life] = [...this.lives].find(([, { name }]) => name === element) ?? [];
    if (id !== undefined) this.order({ id, kind: how });
    await life?.ended;
  }

  async endAll(how: "crash" | "close"): Promise<void> {
    await Promise.all([...this.lives.values()].map(({ name }) => this.end(name, how)));
  }

  /** The process also ends by itself when the runner goes, in whatever way. */
  async close(): Promise<void> {
    const { child } = this;
    if (child) await new Promise((resolve) => child.once("close", resolve).kill("SIGKILL"));
  }

  private order(order: SharedOrder): void {
    // An order that fails has met the process's end, which is reported.
    (this.child ??= this.launch()).send(order, () => {});
  }

  private launch(): ChildProcess {
    const child = fork(installed("dist/shared.worker.js"), {
      // In a process group of its own, so that Ctrl-C reaches only the runner.
      detached: process.platform !== "win32",
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const logAll = (line: string) => this.lives.forEach(({ name, events }) => events.log(name, line));
    if (child.stderr) eachLine(child.stderr, logAll);
    child.on("error", (error) => logAll(error.message));
    child.on("message", (event: SharedEvent) => {
      const life = this.lives.get(event.id);
      if (event.kind === "log") life?.events.log(life.name, event.line);
      else this.ended(event.id, event.code);
    });
    return child.once("close", (code) => {
      this.child = undefined;
      for (const id of this.lives.keys()) this.ended(id, code ?? undefined);
    });
  }

  private ended(id: number, code: number | undefined): void {
    const life = this.lives.get(id);
    this.lives.delete(id);
    life?.events.exited(life.name, code);
    life?.resolve();
  }
}
