import type { Millis, NetworkPlan } from "@vgcs/protocol";
import { installed, labToken, type NodeConfig, nodeConfig } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { type Address, errorCode, showAddress } from "@vgcs/transport";
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { LaunchEvents, Launcher } from "../remote/launcher";
import { eachLine } from "./lines";
import { reservePorts } from "./ports";
import { Reaper } from "./reaper";
import type { SharedProcess } from "./shared-process";

/** How long a foreign element has between SIGTERM and SIGKILL. */
const GRACE: Millis = 2000;
/** How long the output of an element that has ended may stay open, held by some process that it left. */
const LAST_OUTPUT: Millis = 500;
/** Each element leads a process group, so that Ctrl-C reaches only the runner and a kill reaches all its children. */
const GROUPS = process.platform !== "win32";
/** More would not start sooner, and would starve the networks that run beside this one. */
const STARTS_AT_ONCE = availableParallelism();
/** How long an element that has logged nothing counts as starting. */
const LONGEST_START: Millis = 250;

function signal(child: ChildProcess, name: NodeJS.Signals): void {
  try {
    if (child.pid !== undefined) process.kill(GROUPS ? -child.pid : child.pid, name);
  } catch {
    // It has ended already.
  }
}

/** An element's first line says that it has loaded. */
function loaded(child: ChildProcess): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_START).unref();
    child.once("exit", () => resolve()).stdout?.once("data", () => resolve());
    child.stderr?.once("data", () => resolve());
  });
}

interface Run {
  plan: NetworkPlan;
  events: LaunchEvents;
  folder: string;
  reaper: Reaper;
  releasePorts(): void;
}

/** Runs each element as a process on this machine. Given a `shared` process, it runs the built-in ones in that. */
export class ProcessLauncher implements Launcher {
  readonly token?: string;
  readonly small: boolean;
  private readonly addresses = new Map<string, Address>();
  private readonly children = new Map<string, { child: ChildProcess; ended: Promise<void> }>();
  private run?: Run;
  private stopped = false;

  constructor(
    private readonly shared?: SharedProcess,
    readonly patience?: Millis,
  ) {
    this.small = shared !== undefined;
    this.token = shared?.token ?? labToken();
  }

  async launch(plan: NetworkPlan, events: LaunchEvents): Promise<void> {
    const elements = Object.entries(plan.elements);
    const given = elements.flatMap(([, { address }]) => address?.port ?? []);
    const { ports, release } = await reservePorts(elements.length - given.length, new Set(given));
    if (this.stopped) return release();
    for (const [name, { address }] of elements) {
      this.addresses.set(name, address ?? { host: "127.0.0.1", port: ports.shift() ?? 0 });
    }
    const folder = mkdtempSync(join(tmpdir(), "vgcs-"));
    this.run = { plan, events, folder, reaper: new Reaper(folder), releasePorts: release };
    const waiting = elements.filter(([, { external }]) => !external).values();
    const startEach = async (): Promise<void> => {
      for (const [name] of waiting) {
        await this.start(name);
        const running = this.children.get(name);
        if (running) await loaded(running.child);
      }
    };
    await Promise.all(Array.from({ length: STARTS_AT_ONCE }, startEach));
  }

  address(element: string): Address {
    const address = this.addresses.get(element);
    if (!address) throw new TestbedError(`There is no element called ${element}.`);
    return address;
  }

  /** The process that runs an element now. */
  pid(element: string): number | undefined {
    return this.children.get(element)?.child.pid;
  }

  async start(element: string): Promise<void> {
    if (!this.run || this.stopped || this.children.has(element)) return;
    const { plan, events } = this.run;
    const command = plan.elements[element]?.command;
    if (this.shared && !command) return this.shared.start(this.configOf(this.run, element), events);
    const [program = "", ...args] = command ?? [process.execPath, installed("dist/element.js")];
    const env = this.environment(element);
    // Node would read these certificates at every start, and no element uses TLS.
    if (!command) delete env.NODE_EXTRA_CA_CERTS;
    // The last argument is for whoever reads a list of processes.
    const child = spawn(program, command ? args : [...args, element], {
      env,
      detached: GROUPS,
      stdio: ["ignore", "pipe", "pipe"],
    });
    if (child.pid === undefined) {
      const error = await new Promise((resolve) => child.once("error", resolve));
      const fix = command ? `Correct elements.${element}.command.` : "Check the system's limits.";
      throw new TestbedError(`Cannot start ${element} with ${program} (${errorCode(error)}). ${fix}`);
    }
    for (const stream of [child.stdout, child.stderr]) eachLine(stream, (line) => events.log(element, line));
    child.once("exit", () => {
      signal(child, "SIGKILL");
      setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream.destroy()), LAST_OUTPUT).unref();
    });
    const ended = new Promise<void>((resolve) =>
      child.once("close", (code) => {
        this.children.delete(element);
        this.tellReaper();
        events.exited(element, code ?? undefined);
        resolve();
      }),
    );
    this.children.set(element, { child, ended });
    this.tellReaper();
  }

  async kill(element: string): Promise<void> {
    await this.shared?.end(element, "crash");
    const running = this.children.get(element);
    if (running) signal(running.child, "SIGKILL");
    await running?.ended;
  }

  /** Built-in elements have nothing to save. All are halted first, or they would log each other's going. */
  async stop(): Promise<void> {
    this.stopped = true;
    if (!this.run) return;
    const { plan, folder, reaper, releasePorts } = this.run;
    for (const [name, { child }] of this.children) if (!plan.elements[name]?.command) signal(child, "SIGSTOP");
    // An external element goes on, and must be told that its peers have gone.
    await this.shared?.endAll(Object.values(plan.elements).some(({ external }) => external) ? "close" : "crash");
    await Promise.all(
      [...this.children].map(async ([name, { child, ended }]) => {
        signal(child, plan.elements[name]?.command ? "SIGTERM" : "SIGKILL");
        const timer = setTimeout(() => signal(child, "SIGKILL"), GRACE);
        await ended;
        clearTimeout(timer);
      }),
    );
    releasePorts();
    rmSync(folder, { recursive: true, force: true });
    await reaper.dismiss();
  }

  private configOf({ plan, folder }: Run, element: string): NodeConfig {
    const own = join(folder, String(Object.keys(plan.elements).indexOf(element)));
    mkdirSync(own, { recursive: true });
    return { ...nodeConfig(plan, element, this.addresses, own), waitForRunner: true };
  }

  /** The variables that tell an element who it is. Writes its configuration, unless that has been done. */
  environment(element: string): NodeJS.ProcessEnv {
    if (!this.run) throw new TestbedError("The network has not been started.");
    const config = this.configOf(this.run, element);
    const file = join(config.stateFolder, "config.json");
    if (!existsSync(file)) writeFileSync(file, JSON.stringify(config));
    return { ...process.env, VGCS_NAME: element, VGCS_ADDRESS: showAddress(this.address(element)), VGCS_CONFIG: file };
  }

  private tellReaper(): void {
    this.run?.reaper.guard([...this.children.values()].map(({ child }) => child.pid));
  }
}
