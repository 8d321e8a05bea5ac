import {
  type Action,
  type Element,
  type EventRecord,
  type Host,
  type HostAction,
  isIllegalTransition,
  type LogFields,
  type Signal,
  type Store,
  type Timer,
  type View,
} from "@vgcs/element";
import {
  type Air,
  Broadcasts,
  decodeFrame,
  encodeFrame,
  type Message,
  type Millis,
  type Provisioning,
  type ReceivedFrame,
  WireError,
} from "@vgcs/protocol";
import { randomInt } from "node:crypto";
import type { NodeConfig } from "./config";
import { MessageTracer } from "./control/message-tracer";
import type { Micros, Readiness } from "./control/messages";
import type { Observers } from "./control/observers";
import type { CreateGateway, GatewayLink, GatewaySupport } from "./links/gateway-support";
import type { Link, Sockets } from "./links/link";
import { type LinkFaults, type LinksOwner, LinkTable } from "./links/link-table";
import type { PeerLink } from "./links/peer-link";
import type { Log } from "./log";
import { startTimer } from "./timer";
import type { Usage } from "./usage";

/** With this much waiting for one peer, the element is told that it is overloaded. */
const HIGH_BACKLOG = 1024 * 1024;
/** Every drop is counted, but a flood of them must not become a flood of log lines. */
const DROPS_TOLD_EACH_SECOND = 20;

/** A peer inside the element's process: an adapter for an outside protocol. */
export interface LocalPeer {
  send(message: Message): void;
  close(): void;
}

export interface AdapterHost extends Pick<Host, "log"> {
  drop(reason: string, fields?: LogFields): void;
  connect(peer: string, receive: (message: Message) => void): LocalPeer;
}

/** What the runtime needs to know of a role. */
export interface RoleModule<P extends Provisioning> {
  create(host: Host, provisioning: P): Element;
  /** Takes the place of the standard gateways. */
  createGateway?: CreateGateway;
  openStore?(config: NodeConfig<P>): Promise<Store & { close(): void }>;
  startAdapter?(host: AdapterHost, provisioning: P): Promise<{ close(): void | Promise<void> } | undefined>;
}

/** The host on real sockets, from an element's beginning to its end. */
export class ElementHost implements Host, AdapterHost {
  links: LinkTable;
  private readonly name: string;
  private element?: Element;
  /** Counts renewals, to silence the timers of an earlier element. */
  private life = 0;
  private stopped = false;
  private readonly broadcasts = new Broadcasts();
  private readonly tracer: MessageTracer;
  private lastSent?: Uint8Array;
  private storage?: Store & { close(): void };
  private adapter?: { close(): void | Promise<void> };
  private readonly localPeers = new Map<string, (message: Message) => void>();
  private readonly upSince = new Map<string, Micros>();
  /** The peers to which a script has made the element deaf. */
  private readonly unheard = new Set<string>();
  private lastReadiness?: Readiness;
  private dropsTold = { since: 0, byReason: new Map<string, number>() };

  constructor(
    config: NodeConfig,
    private readonly sockets: Sockets,
    private readonly observers: Observers,
    private readonly usage: Usage,
    readonly log: Log,
    private readonly gateways?: GatewaySupport,
  ) {
    this.tracer = new MessageTracer(observers);
    this.name = config.provisioning.name;
    this.links = this.linkTable(config);
  }

  async start<P extends Provisioning>(role: RoleModule<P>, config: NodeConfig<P>): Promise<void> {
    this.storage = await role.openStore?.(config);
    this.element = role.create(this, config.provisioning);
    this.adapter = await role.startAdapter?.(this, config.provisioning);
  }

  /**
   * Puts an element with other provisioning in this one's place, with nothing stored. The adapter stays, so that SMPP
   * applications stay bound.
   */
  async renew<P extends Provisioning>(role: RoleModule<P>, config: NodeConfig<P>, faults: LinkFaults): Promise<void> {
    if (this.storage) this.act({ verb: "reset" });
    this.element = undefined;
    await this.links.stop("close");
    if (this.stopped) return;
    this.upSince.clear();
    this.unheard.clear();
    this.lastReadiness = undefined;
    this.links = this.linkTable(config);
    this.life++;
    this.element = role.create(this, config.provisioning);
    for (const peer of this.localPeers.keys()) this.run((element) => element.linkUp(peer));
    this.links.start(faults);
  }

  async stop(how: "close" | "abandon"): Promise<void> {
    this.stopped = true;
    this.element = undefined;
    await this.links.stop(how);
    await this.adapter?.close();
    this.storage?.close();
  }

  now(): Millis {
    return performance.now();
  }

  wallClock(): number {
    return Date.now();
  }

  after(delay: Millis, task: () => void): Timer {
    const { life } = this;
    return startTimer(delay, () => life === this.life && this.run(() => task()));
  }

  random(): number {
    return randomInt(1, 2 ** 32);
  }

  send(peer: string, message: Message, air?: Air, key?: Uint8Array): void {
    const link = this.links.byName.get(peer);
    const gateway = link ? undefined : this.links.gateways?.byName.get(peer);
    if (!link && !gateway) return this.localPeers.get(peer)?.(message);
    try {
      if (link?.isUp) this.sendFrame(link, message, air, key);
      else if (gateway?.isUp) this.sendThrough(gateway, message, air, key);
    } catch (error) {
      if (!(error instanceof WireError)) throw error;
      this.drop("unsendable", { peer, type: message.type, why: error.message });
    }
  }

  sendRtp(peer: string, packet: Uint8Array): void {
    const link = this.links.byName.get(peer);
    const gateway = this.links.gateways?.byName.get(peer);
    // A copy, since it may leave later and the element may use its buffer again.
    if (link?.rtp) this.links.sendSpeech(link, Buffer.from(packet));
    else if (gateway?.isUp) gateway.sendRtp(packet);
    else return;
    this.usage.speech.sent++;
  }

  isUp(peer: string): boolean {
    return this.upSince.has(peer) || this.localPeers.has(peer);
  }

  overloaded(): boolean {
    for (const link of this.links.all) if (link.backlog > HIGH_BACKLOG) return true;
    return this.usage.saturated();
  }

  drop(reason: string, fields?: LogFields): void {
    this.usage.dropped.set(reason, (this.usage.dropped.get(reason) ?? 0) + 1);
    if (this.now() - this.dropsTold.since > 1000) this.dropsTold = { since: this.now(), byReason: new Map() };
    const told = this.dropsTold.byReason.get(reason) ?? 0;
    if (told >= DROPS_TOLD_EACH_SECOND) return;
    this.dropsTold.byReason.set(reason, told + 1);
    this.log(reason === "exception" ? "error" : "warn", "dropped", { reason, ...fields });
    const peer = fields?.peer;
    this.observers.traceEvent({ event: "dropped", element: this.name, reason, ...(peer !== undefined && { peer }) });
  }

  record(record: EventRecord): void {
    if (this.observers.sessions.size === 0) return this.log("info", "event record", record);
    this.observers.tell({ kind: "record", at: this.observers.clock.now(), record });
  }

  signal(signal: Signal): void {
    if (this.observers.wants("signal")) this.observers.tell({ kind: "signal", at: this.observers.clock.now(), signal });
  }

  transition(machine: string, from: string, to: string): void {
    if (this.observers.wants("transition")) this.observers.tell({ kind: "transition", machine, from, to });
  }

  store(): Store {
    if (!this.storage) throw new Error(`${this.name} has no store.`);
    return this.storage;
  }

  connect(peer: string, receive: (message: Message) => void): LocalPeer {
    // Both directions wait a turn, so that neither side is called from within its own call.
    const later = (event: (element: Element) => void): void => void setImmediate(() => this.run(event));
    later((element) => {
      this.localPeers.set(peer, (message) => later(() => receive(message)));
      element.linkUp(peer);
    });
    return {
      send: (message) =>
        later((element) => element.receive(peer, message) || this.drop("unexpected", { peer, type: message.type })),
      close: () => later((element) => this.localPeers.delete(peer) && element.linkDown(peer)),
    };
  }

  act(action: Action | HostAction): void {
    if (action.verb === "deafen") return void this.unheard.add(action.peer);
    if (action.verb === "reset") this.unheard.clear();
    this.run((element) => {
      if (action.verb !== "inject") return element.act?.(action);
      const { message, air } = decodeFrame(Buffer.from(action.frame, "base64"));
      if (message) this.send(action.peer, message, air);
    });
  }

  view(subject: string): View | undefined {
    return this.guarded((element) => element.view?.(subject));
  }

  holdings(): ReturnType<NonNullable<Element["holdings"]>> {
    const gateways = [...(this.links.gateways?.byName.values() ?? [])];
    return [...(this.guarded((element) => element.holdings?.()) ?? []), ...gateways.flatMap((link) => link.holdings())];
  }

  readiness(): Readiness {
    const ready = this.guarded((element) => element.ready?.() ?? true) ?? false;
    if (this.lastReadiness?.ready === ready) return this.lastReadiness;
    const links = this.links.all.map(({ peer, problem }) => ({
      peer: peer.name,
      upSince: this.upSince.get(peer.name),
      problem,
    }));
    return (this.lastReadiness = { running: true, ready, links, refusedStranger: this.links.refusedStranger });
  }

  private sendFrame(link: PeerLink, message: Message, air?: Air, key?: Uint8Array): void {
    const copy = this.broadcasts.isCopy(link.peer.name, message, air) && this.lastSent;
    const clock = copy ? undefined : this.tracer.stamp(message, air);
    this.lastSent = undefined;
    const bytes = (this.lastSent = copy || encodeFrame({ message, air, clock }, key));
    link.send(bytes);
    this.usage.sent++;
    if (clock !== undefined) this.tracer.sent(link, clock, key ? encodeFrame({ message, air }) : bytes, air, !!key);
  }

  /** No clock crosses this wire. The stamp is taken before any octet leaves, so on one machine it precedes its effects. */
  private sendThrough(gateway: GatewayLink, message: Message, air?: Air, key?: Uint8Array): void {
    const stamp = this.tracer.stamp(message, air);
    if (stamp !== undefined) this.tracer.sent(gateway, stamp, encodeFrame({ message, air }), air, !!key);
    this.usage.sent++;
    gateway.send(message, air);
  }

  private linkTable(config: NodeConfig): LinkTable {
    const { log, usage, observers } = this;
    const owner: LinksOwner = {
      log,
      observers,
      now: () => this.now(),
      wallClock: () => this.wallClock(),
      after: (delay, task) => this.after(delay, task),
      random: () => this.random(),
      run: (event) => this.run(() => event()),
      guarded: (work) => this.guarded(() => work()),
      deliver: (link, message, air) => this.deliver(link, message, air),
      drop: (reason, fields) => this.drop(reason, fields),
      up: ({ peer }) => this.linkChanged("linkUp", peer.name),
      down: ({ peer }, why) => this.linkChanged("linkDown", peer.name, why),
      delayed: (link, bytes) => this.guarded((element) => this.traceEarly(element, link, bytes)) ?? false,
      message: (link, bytes, traced) => this.run((element) => this.receive(element, link, bytes, traced)),
      damaged: ({ peer }, reason) => this.drop(reason, { peer: peer.name }),
      speech: ({ peer }, packet) => {
        usage.speech.received++;
        this.run((element) => element.receiveRtp?.(peer.name, packet));
      },
      problemChanged: () => {
        this.lastReadiness = undefined;
        observers.afterEvent();
      },
    };
    return new LinkTable(config, this.sockets, owner, this.gateways);
  }

  private linkChanged(event: "linkUp" | "linkDown", peer: string, why?: string): void {
    if (event === "linkUp") this.upSince.set(peer, this.observers.clock.now());
    else this.upSince.delete(peer);
    this.lastReadiness = undefined;
    this.log("info", event === "linkUp" ? "link up" : "link down", { peer, why });
    this.observers.traceEvent({ event, element: this.name, peer });
    this.run((element) => element[event](peer));
  }

  private receive(element: Element, link: PeerLink, bytes: Uint8Array, traced = false): void {
    const peer = link.peer.name;
    this.usage.received++;
    let frame: ReceivedFrame;
    try {
      frame = decodeFrame(bytes, (air) => element.cipherKey?.(peer, air));
    } catch (error) {
      return this.drop("damaged", { peer, why: (error as Error).message });
    }
    const { message, air, ciphered } = frame;
    if (!traced) this.tracer.received(link, frame, bytes);
    if (!message) return ciphered ? undefined : this.drop("unknownMessage", { peer });
    if (this.unheard.has(peer)) return;
    if (!element.receive(peer, message, air, !ciphered)) this.drop("unexpected", { peer, type: message.type });
  }

  /** Returns false for a frame that it cannot read now. */
  private traceEarly(element: Element, link: PeerLink, bytes: Uint8Array): boolean {
    try {
      const frame = decodeFrame(bytes, (air) => element.cipherKey?.(link.peer.name, air));
      this.tracer.received(link, frame, bytes);
      return frame.message !== undefined || !frame.ciphered;
    } catch {
      return false;
    }
  }

  /** A message from a gateway, within the gateway's event. An exception of the element does not cut that short. */
  private deliver(link: Link, message: Message, air: Air | undefined): void {
    const peer = link.peer.name;
    this.usage.received++;
    this.guarded((element) => {
      this.tracer.delivered(link, message, air);
      if (this.unheard.has(peer)) return;
      if (!element.receive(peer, message, air, true)) this.drop("unexpected", { peer, type: message.type });
    });
    this.broadcasts.endEvent();
  }

  private run(event: (element: Element) => void): void {
    this.guarded(event);
    this.broadcasts.endEvent();
    this.observers.afterEvent();
  }

  /** An exception costs the event that caused it, and no other call. It also fails a run. */
  private guarded<T>(work: (element: Element) => T): T | undefined {
    try {
      return this.element && work(this.element);
    } catch (error) {
      const stack = (error as Partial<Error> | undefined)?.stack ?? String(error);
      this.drop("exception", { stack });
      if (isIllegalTransition(error))
        this.observers.mishap({ kind: "illegalTransition", transition: error.transition, stack });
      else this.observers.mishap({ kind: "exception", stack });
      return undefined;
    }
  }
}
