import type { Action, HostAction, View } from "@vgcs/element";
import type { Provisioning } from "@vgcs/protocol";
import { type ElementStatus, TestbedError } from "@vgcs/testbed";
import { type Address, bindUdp, errorCode, isLoopback, resolveHost, SctpSocket, showAddress } from "@vgcs/transport";
import { once } from "node:events";
import type { Server } from "node:http";
import type { Socket } from "node:net";
import type { Registry } from "prom-client";
import type { NodeConfig } from "./config";
import { LABS_OWN } from "./control/digests";
import type { Readiness } from "./control/messages";
import { Observers } from "./control/observers";
import { type Controlled, serveControl } from "./control/serve";
import { ElementHost, type RoleModule } from "./host";
import { createElementServer } from "./http";
import type { GatewaySupport } from "./links/gateway-support";
import type { Sockets } from "./links/link";
import type { LinkFaults } from "./links/link-table";
import { loadGatewaySupport } from "./load-gateways";
import { createLog, eachLogLine, type Log } from "./log";
import { Usage } from "./usage";

const STOPPED: Readiness = { running: false, ready: false, links: [] };
const SPEAKING_ROLES: readonly Provisioning["role"][] = ["msc", "bss", "dispatcher"];

const FIXES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Stop what is using it, or give another",
  EACCES: "the port is reserved. Give one above 1023",
  EADDRNOTAVAIL: "that is no address of this machine. Correct it, or add --listen 0.0.0.0",
};

export interface NodeOptions {
  token?: string;
  /** Takes each line of the log in place of standard output. */
  writeLog?: (line: string) => void;
  /** Called when the element is first ready, with all its links up. */
  onReady?: () => void;
  /** It stands for somebody else's element: it has no control link, and so needs no token and waits for no runner. */
  foreign?: boolean;
}

/** One element on real sockets. The sockets and control links last; the element itself can crash and begin again. */
export class ElementNode<P extends Provisioning = Provisioning> implements Controlled {
  readonly observers = new Observers();
  readonly log: Log;
  private readonly usage = new Usage();
  private readonly server: Server;
  private readonly callers = new Set<Socket>();
  private sockets?: Sockets;
  private gateways?: GatewaySupport;
  /** What a runner has lent the element in place of `config`. */
  private lent?: NodeConfig<P>;
  private host?: ElementHost;
  private faults: LinkFaults = [];
  private lastChange = Promise.resolve();
  private registry?: Promise<Registry>;

  constructor(
    readonly config: NodeConfig<P>,
    private readonly role: RoleModule<P>,
    private readonly options: NodeOptions = {},
  ) {
    this.log = createLog(
      config.provisioning.name,
      options.writeLog ? eachLogLine(options.writeLog) : process.stdout,
      eachLogLine((line) => this.observers.tell({ kind: "log", line })),
    );
    this.server = createElementServer({
      token: options.token,
      hosts: [config.listen.host, config.provisioning.name],
      unready: () => this.unready(),
      metrics: () => this.metrics(),
      control: options.foreign ? undefined : (ws) => serveControl(ws, this),
      linkAcceptor: () => this.host?.links.accept.bind(this.host.links),
      refused: (reason, from) => this.host?.drop(reason, { from }),
    });
    this.observers.onEvent =
      options.onReady &&
      (() => {
        if (this.unready() !== undefined) return;
        this.observers.onEvent = undefined;
        options.onReady?.();
      });
    this.server.on("connection", (socket: Socket) => {
      this.callers.add(socket.once("close", () => this.callers.delete(socket)));
    });
  }

  /** Listens, and begins unless it is to wait for a runner. Throws `TestbedError`; `close` must still be called. */
  async open(): Promise<void> {
    const { listen, provisioning, rtpPort = 0 } = this.config;
    const host = await this.attempt(listen, resolveHost(listen.host));
    if (!isLoopback(host) && this.options.token === undefined && !this.options.foreign) {
      throw new TestbedError(
        `${provisioning.name} may listen on ${showAddress(listen)} only with a lab token. ` +
          "Set VGCS_TOKEN or VGCS_TOKEN_FILE, to the same token for every element and runner.",
      );
    }
    this.gateways = await loadGatewaySupport(this.config, this.role.createGateway);
    if (this.config.peers.some(({ gateway, transport, dial }) => gateway === "m3ua" && transport === "tcp" && !dial)) {
      this.gateways?.shareTcpPort(this.server, (connection) => {
        const links = this.host?.links.gateways;
        if (links) links.accept(connection);
        else connection.abandon();
      });
    }
    const sockets: Sockets = { sctp: await this.attempt(listen, SctpSocket.bind({ host, port: listen.port })) };
    this.sockets = sockets;
    if (SPEAKING_ROLES.includes(provisioning.role)) {
      sockets.rtp = await this.attempt({ ...listen, port: rtpPort }, bindUdp({ host, port: rtpPort }));
    }
    await this.attempt(listen, once(this.server.listen(listen.port, host), "listening"));
    this.log("info", "listening", { address: showAddress(listen), role: provisioning.role, pid: process.pid });
    if (!this.config.waitForRunner || this.options.foreign) await this.begin();
  }

  begin(): Promise<void> {
    return this.inTurn(() => this.create());
  }

  crash(): Promise<void> {
    return this.inTurn(() => this.end("abandon"));
  }

  halt(): Promise<void> {
    this.faults = [];
    return this.inTurn(() => this.end("close"));
  }

  provision(parts: Record<string, unknown> | undefined): Promise<void> {
    return this.inTurn(async () => {
      const { config, host } = this;
      const taken = Object.entries(parts ?? {}).filter(
        ([key]) => key in config.provisioning && !LABS_OWN.includes(key),
      );
      this.lent = parts && { ...config, provisioning: { ...config.provisioning, ...Object.fromEntries(taken) } };
      this.log("info", parts ? "provisioned by the runner" : "provisioned as at the start");
      try {
        await host?.renew(this.role, this.lent ?? config, this.faults);
      } catch (error) {
        await this.cannotBegin(error);
      }
    });
  }

  /** Several runners may ask at once, and one life must have ended before the next takes the sockets. */
  private inTurn(change: () => Promise<void>): Promise<void> {
    return (this.lastChange = this.lastChange.then(change, change));
  }

  private async create(): Promise<void> {
    if (this.host || !this.sockets) return;
    const config = this.lent ?? this.config;
    const host = new ElementHost(config, this.sockets, this.observers, this.usage, this.log, this.gateways);
    this.host = host;
    try {
      await host.start(this.role, config);
      if (this.host === host) host.links.start(this.faults);
      else await host.stop("abandon");
    } catch (error) {
      await this.cannotBegin(error);
    }
  }

  private async cannotBegin(error: unknown): Promise<never> {
    this.log("error", "cannot begin", { why: error instanceof Error ? error.message : String(error) });
    await this.end("abandon");
    throw error;
  }

  /** Delivers what has been sent, tells the peers, and frees everything. */
  async close(): Promise<void> {
    const { sockets } = this;
    this.sockets = undefined;
    this.server.close();
    try {
      await this.end("close");
    } finally {
      // The last report leaves at the end of this turn.
      await new Promise(setImmediate);
      for (const socket of this.callers) socket.destroy();
      this.usage.close();
      sockets?.rtp?.close();
      await sockets?.sctp.close();
    }
  }

  setFaults(faults: LinkFaults): void {
    this.faults = faults;
    this.host?.links.setFaults(faults);
  }

  act(action: Action | HostAction): void {
    this.host?.act(action);
  }

  view(subject: string): View | undefined {
    return this.host?.view(subject);
  }

  readiness(): Readiness {
    return this.host?.readiness() ?? STOPPED;
  }

  status(): ElementStatus {
    const { host, usage } = this;
    return {
      element: this.config.provisioning.name,
      running: host !== undefined,
      links: this.config.peers.map(({ name }) => name).filter((peer) => host?.isUp(peer)),
      holdings: host?.holdings() ?? [],
      sent: usage.sent,
      received: usage.received,
      dropped: Object.fromEntries(usage.dropped),
      usage: usage.measure(),
    };
  }

  private async end(how: "close" | "abandon"): Promise<void> {
    const { host } = this;
    this.host = undefined;
    await host?.stop(how);
    this.observers.afterEvent();
  }

  private unready(): string | undefined {
    const { running, ready, links } = this.readiness();
    const down = links.filter(({ upSince }) => upSince === undefined);
    if (!running) return "not running";
    if (down.length > 0) return `no link to ${down.map(({ peer }) => peer).join(", ")}`;
    return ready ? undefined : "starting";
  }

  private async metrics(): Promise<{ type: string; text: string }> {
    this.registry ??= import("./metrics").then((module) =>
      module.createMetrics(this.config, this.usage, () => this.host),
    );
    const registry = await this.registry;
    return { type: registry.contentType, text: await registry.metrics() };
  }

  private async attempt<T>(address: Address, step: Promise<T>): Promise<T> {
    try {
      return await step;
    } catch (error) {
      const { name } = this.config.provisioning;
      const code = errorCode(error);
      const fix = FIXES[code] ?? `${code}. Check that the name resolves to this machine`;
      throw new TestbedError(`${name} cannot listen on ${showAddress(address)}: ${fix} (elements.${name}.address).`);
    }
  }
}
