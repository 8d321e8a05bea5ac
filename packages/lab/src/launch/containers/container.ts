import type { Millis } from "@vgcs/protocol";
import type { Address } from "@vgcs/transport";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { GenericContainer, type WaitStrategy } from "testcontainers";
import { eachLine } from "../lines";
import { type Engine, within } from "./engine";
import type { Mounted } from "./foreign";

/** How long a foreign element has between SIGTERM and SIGKILL, in seconds. */
const GRACE = 2;
const LAST_OUTPUT: Millis = 2000;
export const CONFIG_FILE = "/etc/vgcs/config.json";

export interface ContainerPlan {
  image: string;
  network: string;
  hostname: string;
  labels: Record<string, string>;
  environment: Record<string, string>;
  config: object;
  /** TCP ports, and where the engine's host offers each. Port 0 is any free one. */
  published: Map<number, Address>;
  foreign?: Mounted;
}

export interface ContainerEvents {
  log(line: string): void;
  exited(code: number | undefined): void;
}

/** The testbed waits for the control link, and knows better why an element does not come. */
const NO_WAIT: WaitStrategy = {
  waitUntilReady: async () => {},
  withStartupTimeout: () => NO_WAIT,
  isStartupTimeoutSet: () => true,
  getStartupTimeout: () => 0,
};

/** One element's container, through all its kills and starts. Its files last as long. */
export class ElementContainer extends GenericContainer {
  private id?: string;
  private ports = new Map<number, number>();
  /** Resolves when the container's present life has ended and been reported. */
  private life?: Promise<void>;
  private output?: { ended: Promise<unknown>; close(): void };

  constructor(
    private readonly engine: Engine,
    private readonly plan: ContainerPlan,
    private readonly events: ContainerEvents,
  ) {
    super(plan.image);
    this.withName(`${plan.network}-${plan.hostname}`)
      .withHostname(plan.hostname)
      .withNetworkMode(plan.network)
      .withLabels(plan.labels)
      .withEnvironment(plan.environment)
      .withCopyContentToContainer([{ content: JSON.stringify(plan.config), target: CONFIG_FILE, mode: 0o444 }])
      .withEntrypoint(plan.foreign?.command ?? ["node", "/opt/vgcs/dist/element.js"])
      .withDroppedCapabilities("ALL")
      .withSecurityOpt("no-new-privileges")
      .withWaitStrategy(NO_WAIT)
      .withAutoCleanup(false);
    // withNetworkAliases would also join the default network, and withExposedPorts publish on every interface.
    this.createOpts.NetworkingConfig = { EndpointsConfig: { [plan.network]: { Aliases: [plan.hostname] } } };
    this.createOpts.Healthcheck = { Test: ["NONE"] };
    const published = [...plan.published].map(([port, at]) => [`${port}/tcp`, at] as const);
    this.createOpts.ExposedPorts = Object.fromEntries(published.map(([port]) => [port, {}]));
    this.hostConfig.PortBindings = Object.fromEntries(
      published.map(([port, at]) => [port, [{ HostIp: at.host, HostPort: String(at.port) }]]),
    );
    if (plan.foreign) this.mount(plan.foreign);
  }

  /** The port of the engine's host that leads to this one now. */
  publishedPort(port: number): number | undefined {
    return this.ports.get(port);
  }

  async run(): Promise<void> {
    if (this.life) return;
    if (this.id === undefined) await this.start();
    else {
      await this.containerCreated(this.id);
      await this.handle().start();
    }
    this.life = this.watch();
    const { NetworkSettings } = await this.handle().inspect();
    const hostPort = (port: number): number => Number(NetworkSettings.Ports?.[`${port}/tcp`]?.[0]?.HostPort ?? 0);
    this.ports = new Map([...this.plan.published.keys()].map((port) => [port, hostPort(port)]));
  }

  async kill(): Promise<void> {
    const { life } = this;
    if (!life) return;
    // The engine refuses if the container has just ended by itself.
    await this.handle()
      .kill()
      .catch((error: unknown) => within(LAST_OUTPUT, life).catch(() => Promise.reject(error)));
    await life;
  }

  /** Lets a foreign element end by itself. Built-in ones have nothing to save. */
  async takeLeave(): Promise<void> {
    if (!this.plan.foreign || !this.life) return;
    await this.handle().stop({ t: GRACE });
    await this.life;
  }

  /** Stops reading its output. */
  release(): void {
    this.output?.close();
  }

  /** Before each start, so that no line is missed or read twice. */
  protected override async containerCreated(id: string): Promise<void> {
    this.id = id;
    const stream = (await this.handle().attach({ stream: true, stdout: true, stderr: true })) as PassThrough;
    const parts = [new PassThrough(), new PassThrough()] as const;
    for (const part of parts) eachLine(part, this.events.log);
    this.engine.container.dockerode.modem.demuxStream(stream, ...parts);
    stream.on("error", () => {}).once("close", () => parts.forEach((part) => part.end()));
    this.output = { ended: Promise.all(parts.map((part) => once(part, "close"))), close: () => stream.destroy() };
  }

  private async watch(): Promise<void> {
    const { output } = this;
    // Podman polls for each `wait`, so the end of the output comes first.
    await output?.ended;
    const result = (await this.handle()
      .wait()
      .catch(() => undefined)) as { StatusCode: number } | undefined;
    this.life = undefined;
    this.ports.clear();
    this.events.exited(result?.StatusCode);
  }

  /** It runs as the runner's user, who can read the mounted files. SELinux would deny them without a relabelling. */
  private mount({ workingDir, mounts }: Mounted): void {
    this.withWorkingDir(workingDir).withSecurityOpt("label=disable");
    this.hostConfig.Mounts = mounts.map(({ source, target }) => {
      return { Type: "bind", Source: source, Target: target, ReadOnly: true };
    });
    if (process.getuid) this.withUser(`${process.getuid()}:${process.getgid?.()}`);
  }

  private handle() {
    return this.engine.container.getById(this.id ?? "");
  }
}
