/** One element in virtual time, through all its kills and starts. */
import {
  type Action,
  type Element,
  type Host,
  type HostAction,
  isIllegalTransition,
  type LogFields,
  type Store,
  type View,
} from "@vgcs/element";
import {
  type Air,
  Broadcasts,
  decodeFrame,
  encodeFrame,
  type Frame,
  type Message,
  type TraceEvent,
  traceMessage,
  WireError,
} from "@vgcs/protocol";
import { ElementDied, type ElementStatus } from "@vgcs/testbed";
import type { Clock } from "./clock";
import { type GatewayOwner, type GatewayPlan, HostedGateway } from "./hosted-gateway";
import { type Observers, stamp } from "./observers";
import type { Random } from "./random";
import type { SimulatedLink, Station } from "./simulated-link";

/** The wall clock at virtual time 0. */
const EPOCH = Date.UTC(2024, 0, 1, 12);
const LOG_TAIL = 10;
/** More timers than this at one instant mean that an element is spinning. */
const MOST_TIMERS_AT_ONCE = 1_000_000;

type Level = Parameters<Host["log"]>[0];
type LogEntry = { t: number; level: Level; message: string; fields?: LogFields };

const logLine = ({ fields, ...entry }: LogEntry): string => JSON.stringify({ ...entry, ...fields, ...entry });

export class HostedElement implements Station {
  readonly links = new Map<string, SimulatedLink>();
  running = false;
  private element?: Element;
  private readonly gateways = new Map<string, HostedGateway>();
  /** Counts starts and kills, to silence the timers of an earlier life. */
  private life = 0;
  private readonly broadcasts = new Broadcasts();
  private readonly views = new Map<string, View | undefined>();
  private readonly stored = new Map<string, string>();
  private readonly tail: LogEntry[] = [];
  private readonly dropped = new Map<string, number>();
  /** The peers to which a script has made the element deaf. */
  private readonly unheard = new Set<string>();
  private sent = 0;
  private received = 0;
  private burst = { at: -1, timers: 0 };

  constructor(
    readonly name: string,
    private readonly isFleet: boolean,
    private readonly clock: Clock,
    private readonly random: Random,
    private readonly observers: Observers,
    /** Called after each event in the element. */
    private readonly changed: (hosted: HostedElement) => void,
  ) {}

  start(create: (host: Host) => Element, gateways: readonly GatewayPlan[] = []): void {
    this.life++;
    this.running = true;
    this.sent = this.received = 0;
    this.dropped.clear();
    this.unheard.clear();
    this.log("info", "started");
    try {
      const host = this.host();
      for (const plan of gateways) this.addGateway(host, plan);
      this.element = create(host);
    } catch (error) {
      throw this.death(error);
    }
    this.afterEvent();
  }

  kill(): void {
    this.life++;
    this.running = false;
    this.element = undefined;
    this.gateways.clear();
    for (const link of this.links.values()) link.lose(this);
    this.afterEvent();
  }

  linkUp(peer: string): void {
    const gateway = this.gateways.get(peer)?.gateway;
    this.run(() => (gateway ? gateway.connected(0) : this.linkChanged("linkUp", peer)));
  }

  linkDown(peer: string): void {
    const gateway = this.gateways.get(peer)?.gateway;
    this.run(() => (gateway ? gateway.disconnected(0, "the link is lost") : this.linkChanged("linkDown", peer)));
  }

  /** Whether the element has its link to this peer up. */
  isUp(peer: string): boolean {
    return this.gateways.get(peer)?.isUp ?? this.links.get(peer)?.isUpAt(this) ?? false;
  }

  receive(peer: string, bytes: Uint8Array): void {
    this.received++;
    const gateway = this.gateways.get(peer)?.gateway;
    if (gateway) return this.run(() => gateway.receive(bytes, 0));
    if (this.unheard.has(peer)) return;
    this.run((element) => {
      const { message, air, ciphered } = decodeFrame(bytes, (enciphered) => element.cipherKey?.(peer, enciphered));
      if (message && !element.receive(peer, message, air, !ciphered))
        this.drop("unexpected", { peer, type: message.type });
    });
  }

  receiveRtp(peer: string, packet: Uint8Array, port?: number): void {
    if (port === undefined) this.run((element) => element.receiveRtp?.(peer, packet));
    else this.run(() => this.gateways.get(peer)?.receiveRtp(packet, port));
  }

  act(action: Action | HostAction): void {
    if (action.verb === "deafen") return void this.unheard.add(action.peer);
    if (action.verb === "reset") this.unheard.clear();
    if (action.verb !== "inject") return this.run((element) => element.act?.(action));
    const { frame, peer } = this.observers.renumbering?.injection(this.name, action) ?? action;
    const { message, air } = decodeFrame(Buffer.from(frame, "base64"));
    if (message) this.run(() => this.send(peer, message, air));
  }

  ready(): boolean {
    return this.ask((element) => element.ready?.() ?? true) ?? false;
  }

  view(subject: string): View | undefined {
    if (this.views.has(subject)) return this.views.get(subject);
    const view = this.ask((element) => element.view?.(subject));
    this.views.set(subject, view);
    return view;
  }

  status(): ElementStatus {
    return {
      element: this.name,
      running: this.running,
      links: [...this.links.keys()].filter((peer) => this.isUp(peer)),
      holdings: [
        ...(this.ask((element) => element.holdings?.()) ?? []),
        ...[...this.gateways.values()].flatMap(({ gateway }) => gateway.holdings()),
      ],
      sent: this.sent,
      received: this.received,
      dropped: Object.fromEntries(this.dropped),
    };
  }

  private ask<T>(question: (element: Element) => T): T | undefined {
    try {
      return this.element && question(this.element);
    } catch (error) {
      throw this.death(error);
    }
  }

  private run(event: (element: Element) => void): void {
    this.ask(event);
    this.afterEvent();
  }

  private afterEvent(): void {
    this.broadcasts.endEvent();
    if (this.views.size > 0) this.views.clear();
    this.changed(this);
  }

  private death(error: unknown): ElementDied {
    const stack = (error as Partial<Error> | undefined)?.stack ?? String(error);
    const before = this.tail.map(logLine);
    this.log("error", "died", { stack });
    const transition = isIllegalTransition(error) ? error.transition : undefined;
    return new ElementDied(this.name, [...before, ...stack.split("\n")], transition);
  }

  private host(): Host {
    const { clock, observers, name, life } = this;
    return {
      now: () => clock.now,
      wallClock: () => EPOCH + Math.floor(clock.now),
      after: (delay, task) =>
        clock.after(delay, () => {
          if (this.life === life) this.fire(task);
        }),
      random: () => this.random.word() || 1,
      send: (peer, message, air, key) => this.send(peer, message, air, key),
      sendRtp: (peer, packet) => {
        const gateway = this.gateways.get(peer)?.gateway;
        if (gateway) gateway.sendRtp(packet);
        else this.links.get(peer)?.sendRtp(this, packet);
      },
      isUp: (peer) => this.isUp(peer),
      overloaded: () => false,
      log: (level, text, fields) => this.log(level, text, fields),
      drop: (reason, fields) => this.drop(reason, fields),
      record: (record) => observers.all.forEach((observer) => observer.record?.(stamp(clock.now), name, record)),
      signal: (signal) => observers.all.forEach((observer) => observer.signal?.(clock.now, name, signal)),
      transition: (machine, from, to) => {
        for (const observer of observers.all) observer.transition?.(machine, from, to);
      },
      store: () => this.store(),
    };
  }

  private fire(task: () => void): void {
    const { burst, clock } = this;
    burst.timers = burst.at === clock.now ? burst.timers + 1 : 1;
    burst.at = clock.now;
    if (burst.timers > MOST_TIMERS_AT_ONCE) throw this.death("It sets timers without end, and no time passes.");
    this.run(task);
  }

  private send(peer: string, message: Message, air?: Air, key?: Uint8Array): void {
    const link = this.links.get(peer);
    if (!link || !this.isUp(peer)) return;
    const frame = { message, air, ciphered: key !== undefined };
    const hosted = this.gateways.get(peer);
    if (hosted) {
      this.noteSent(peer, frame, hosted.plan.isForeign);
      return hosted.gateway.send(message, air);
    }
    const isCopy = this.broadcasts.isCopy(peer, message, air);
    try {
      link.send(this, encodeFrame(frame, key), isCopy);
    } catch (error) {
      if (!(error instanceof WireError)) throw error;
      return this.drop("unsendable", { peer, type: message.type, why: error.message });
    }
    this.noteSent(peer, frame, isCopy);
  }

  private noteSent(peer: string, frame: Frame, isUntraced: boolean): void {
    this.sent++;
    if (!this.observers.wantsTrace || isUntraced) return;
    const line = traceMessage(stamp(this.clock.now), this.name, peer, frame, this.isFleet);
    if (line) this.observers.trace(line);
  }

  private store(): Store {
    return {
      load: () => [...this.stored],
      write: (changes) => {
        for (const [key, value] of changes) {
          if (value === undefined) this.stored.delete(key);
          else this.stored.set(key, value);
        }
      },
    };
  }

  private addGateway(host: Host, plan: GatewayPlan): void {
    const { peer } = plan;
    const { observers, clock } = this;
    const link = this.links.get(peer);
    const owner: GatewayOwner = {
      station: this,
      host,
      element: () => this.element,
      hears: () => !this.unheard.has(peer),
      isCaptured: () => observers.wantsOctets,
      trace: (event) => observers.trace({ t: stamp(clock.now), ...event } as TraceEvent),
      traceReceived: (message) => {
        const line = traceMessage(stamp(clock.now), peer, this.name, { message });
        if (line) observers.trace(line);
      },
      linkChanged: (event) => this.linkChanged(event, peer),
    };
    if (link) this.gateways.set(peer, new HostedGateway(owner, plan, link));
  }

  private linkChanged(event: "linkUp" | "linkDown", peer: string): void {
    this.log("info", event === "linkUp" ? "link up" : "link down", { peer });
    this.observers.trace({ t: stamp(this.clock.now), event, element: this.name, peer });
    this.element?.[event](peer);
  }

  private drop(reason: string, fields?: LogFields): void {
    this.dropped.set(reason, (this.dropped.get(reason) ?? 0) + 1);
    this.log("warn", "dropped", { reason, ...fields });
    const cause = reason === "unsendable" && { why: String(fields?.why) };
    this.observers.trace({ t: stamp(this.clock.now), event: "dropped", element: this.name, reason, ...cause });
  }

  private log(level: Level, message: string, fields?: LogFields): void {
    const entry = { t: stamp(this.clock.now), level, message, fields };
    if (this.tail.push(entry) > LOG_TAIL) this.tail.shift();
    if (!this.observers.wantsLogs) return;
    const line = logLine(entry);
    for (const observer of this.observers.all) observer.log?.(this.name, line);
  }
}
