import type { Millis, NetworkPlan } from "@vgcs/protocol";
import { type Addresses, installed, nodeConfig } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { type Address, isLoopback, showAddress } from "@vgcs/transport";
import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import type { LaunchEvents, Launcher } from "../../remote/launcher";
import { hostnames } from "../hostnames";
import { reservePorts } from "../ports";
import { CONFIG_FILE, type ContainerPlan, ElementContainer } from "./container";
import { ELEMENT_LABEL, type Engine, engineSays, findEngine, RUN_LABEL, sweep, within } from "./engine";
import { mountCommand } from "./foreign";
import { elementImage, fetchImage } from "./image";
import { checkExternals, EVERYWHERE, smppAddress, STATE_FOLDER } from "./inside";

const PORT = 7400;
const SMPP_PORT = 2775;
const ENGINE_TIME: Millis = 120_000;
/** An engine sets up one container's network at a time, so more would only make Ctrl-C wait longer. */
const AT_ONCE = 6;

/** Runs each element in a container, on a network that only this run uses. */
export class ContainerLauncher implements Launcher {
  readonly token = randomBytes(16).toString("hex");
  readonly patience: Millis = 60_000;
  /** Also the name of its network. */
  private readonly run = `vgcs-${randomBytes(4).toString("hex")}`;
  private readonly containers = new Map<string, ElementContainer>();
  private addresses: Addresses = new Map();
  private made?: { engine: Engine; sweeper: ChildProcess };
  private reserved?: Awaited<ReturnType<typeof reservePorts>>;
  /** Requests that may leave something behind. */
  private readonly underWay = new Set<Promise<unknown>>();
  private stopped = false;

  async launch(plan: NetworkPlan, events: LaunchEvents): Promise<void> {
    checkExternals(plan, { mayDial: false });
    const engine = await findEngine();
    const image = await elementImage(engine);
    const hasCommand = Object.values(plan.elements).some(({ command }) => command);
    const foreignImage = (hasCommand && process.env.VGCS_FOREIGN_IMAGE) || image;
    if (foreignImage !== image) await fetchImage(engine, foreignImage, "VGCS_FOREIGN_IMAGE");
    // Podman picks a free port when it creates a container, but takes it only at the start, when it may be gone.
    const isLocal = isLoopback(engine.info.containerRuntime.host);
    if (isLocal) this.reserved = await reservePorts(Object.keys(plan.elements).length);
    if (this.stopped) return this.reserved?.release();

    this.made = { engine, sweeper: this.postSweeper() };
    const network = { Name: this.run, Driver: "bridge", Labels: { [RUN_LABEL]: this.run } };
    await this.ask("create a network", engine.network.create(network));
    const hosts = [...hostnames(Object.keys(plan.elements))];
    const outside = (name: string) => (plan.elements[name]?.external ? plan.elements[name].address : undefined);
    this.addresses = new Map(hosts.map(([name, host]) => [name, outside(name) ?? { host, port: PORT }]));
    for (const [name, hostname] of hosts.filter(([name]) => !plan.elements[name]?.external)) {
      const command = plan.elements[name]?.command;
      const own = { hostname, image: command ? foreignImage : image, foreign: command && mountCommand(command) };
      const container = new ElementContainer(
        engine,
        { ...this.describe(plan, name), ...own },
        { log: (line) => events.log(name, line), exited: (code) => events.exited(name, code) },
      );
      this.containers.set(name, container);
    }
    const queue = this.containers.keys();
    const work = async (): Promise<void> => {
      for (const name of queue) await this.start(name);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  /** A remote engine publishes a container on another port after each start. */
  address(element: string): Address {
    const port = this.containers.get(element)?.publishedPort(PORT);
    const address = port ? { host: this.engineHost(), port } : this.addresses.get(element);
    if (!address) throw new TestbedError(`There is no element called ${element}.`);
    // The name of a container that has ended means nothing here, or some other machine.
    return port || !this.containers.has(element) ? address : { host: this.engineHost(), port: 0 };
  }

  async start(element: string): Promise<void> {
    const container = this.containers.get(element);
    if (container && !this.stopped) await this.ask(`start ${element}`, container.run());
  }

  async kill(element: string): Promise<void> {
    const container = this.containers.get(element);
    if (container) await this.ask(`kill ${element}`, container.kill());
  }

  async stop(): Promise<void> {
    this.stopped = true;
    if (!this.made) return;
    const { engine, sweeper } = this.made;
    const containers = [...this.containers.values()];
    await Promise.allSettled(this.underWay);
    await Promise.allSettled(containers.map((container) => within(ENGINE_TIME, container.takeLeave())));
    try {
      await this.ask(
        `remove the containers and network with the label ${RUN_LABEL}=${this.run}`,
        sweep(engine, this.run),
      );
      sweeper.stdin?.write("done");
    } finally {
      sweeper.stdin?.end();
      this.reserved?.release();
      for (const container of containers) container.release();
    }
  }

  private describe(plan: NetworkPlan, name: string): Omit<ContainerPlan, "image" | "hostname"> {
    const listen = { host: EVERYWHERE, port: PORT };
    const foreign = plan.elements[name]?.command !== undefined;
    // A foreign element has another user than the image's.
    const config = nodeConfig(plan, name, this.addresses, foreign ? "/tmp" : STATE_FOLDER);
    const published = new Map<number, Address>();
    const port = this.reserved?.ports.shift();
    if (!foreign) published.set(PORT, port ? { host: "127.0.0.1", port } : { host: "", port: 0 });
    let { provisioning } = config;
    if (provisioning.role === "smsc") {
      const { smpp } = provisioning;
      if (smpp) published.set(SMPP_PORT, smppAddress(smpp));
      const address = `${EVERYWHERE}:${SMPP_PORT}`;
      provisioning = { ...provisioning, database: undefined, smpp: smpp && { ...smpp, address } };
    }
    return {
      network: this.run,
      labels: { [RUN_LABEL]: this.run, [ELEMENT_LABEL]: name },
      environment: {
        VGCS_NAME: name,
        VGCS_ADDRESS: showAddress(listen),
        VGCS_CONFIG: CONFIG_FILE,
        VGCS_LOG_LEVEL: process.env.VGCS_LOG_LEVEL ?? "info",
        ...(!foreign && { VGCS_TOKEN: this.token }),
      },
      config: { ...config, provisioning, listen, waitForRunner: true },
      published,
    };
  }

  private engineHost(): string {
    return this.made?.engine.info.containerRuntime.host ?? "localhost";
  }

  private postSweeper(): ChildProcess {
    const sweeper = spawn(process.execPath, [installed("dist/sweeper.worker.js"), this.run], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    // Without it a run still cleans up after itself in every other case.
    sweeper.on("error", () => {}).stdin?.on("error", () => {});
    sweeper.unref();
    return sweeper;
  }

  private async ask(what: string, request: Promise<unknown>): Promise<void> {
    const bounded = within(ENGINE_TIME, request);
    this.underWay.add(bounded);
    try {
      await bounded;
    } catch (error) {
      const why = engineSays(error);
      throw new TestbedError(`The container engine cannot ${what}: ${why}${fixFor(why)}`);
    } finally {
      this.underWay.delete(bounded);
    }
  }
}

function fixFor(why: string): string {
  if (/in use|already allocated/.test(why)) return ". Stop what is using the port, or change network.sms.smpp.address.";
  if (/executable|no such file/i.test(why))
    return ". Correct its command, or set VGCS_FOREIGN_IMAGE to an image that can run it.";
  return "";
}
