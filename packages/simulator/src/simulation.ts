/** The testbed in virtual time: all elements in one process, and all that varies drawn from one seed. */
import { Renumbering } from "@vgcs/correlator";
import type { Element, GatewayHost, Host, View } from "@vgcs/element";
import type * as Gateways from "@vgcs/gateways";
import {
  isTraceMessage,
  type Millis,
  type NetworkPlan,
  type Provisioning,
  type TraceEvent,
  type TraceMessage,
} from "@vgcs/protocol";
import {
  type ElementStatus,
  type Fault,
  type Handover,
  type Observer,
  type Subject,
  type Testbed,
  TestbedError,
} from "@vgcs/testbed";
import { Clock } from "./clock";
import { ClockDriver } from "./clock-driver";
import { createElement } from "./elements";
import { HostedElement } from "./hosted-element";
import type { GatewayPlan } from "./hosted-gateway";
import { Observers, stamp } from "./observers";
import { Random } from "./random";
import { SharedAir } from "./shared-air";
import { SimulatedLink } from "./simulated-link";
import { Watches } from "./watches";

/** Called at each start of an element. `create` builds the built-in one, on this host or on one that wraps it. */
export type Wrap = (name: string, host: Host, create: (host: Host) => Element) => Element;

export interface SimulationOptions {
  seed: number;
  wrap?: Wrap;
  /** Elements that stand for foreign ones. On the standard A interface, the trace has only what their peers read. */
  standIns?: readonly string[];
}

const START_LIMIT: Millis = 300_000;

export class Simulation implements Testbed {
  private readonly clock = new Clock();
  private readonly observers: Observers;
  private readonly watches: Watches;
  private readonly driver = new ClockDriver(this.clock, (error) => (this.ended ??= { error }));
  private readonly elements = new Map<string, HostedElement>();
  private gateways?: typeof Gateways;
  private readonly random: Random;
  private ended?: { error: unknown };

  constructor(
    readonly plan: NetworkPlan,
    private readonly options: SimulationOptions,
  ) {
    this.observers = new Observers(Renumbering.of(plan, (name) => this.isStandIn(name)));
    this.watches = new Watches(this.observers);
    const { clock, observers } = this;
    const changed = (hosted: HostedElement) => this.watches.refresh(hosted);
    this.random = new Random(options.seed);
    for (const [name, { provisioning }] of Object.entries(plan.elements)) {
      const random = new Random(options.seed, name);
      this.elements.set(
        name,
        new HostedElement(name, provisioning.role === "fleet", clock, random, observers, changed),
      );
    }
    const fleets = Object.keys(plan.elements).filter((name) => plan.elements[name]?.provisioning.role === "fleet");
    const airs = new Map<string, { fromDialer: SharedAir; fromListener: SharedAir }>();
    for (const { dialer, listener } of fleets.length > 1 ? plan.links : []) {
      if (dialer === fleets[0])
        airs.set(listener, { fromDialer: new SharedAir(clock), fromListener: new SharedAir(clock) });
    }
    for (const { dialer, listener, transport } of plan.links) {
      const [from, to] = [this.hosted(dialer), this.hosted(listener)];
      const random = new Random(options.seed, `${dialer} ${listener}`);
      const air = fleets.includes(dialer) ? airs.get(listener) : undefined;
      const link = new SimulatedLink(from, to, transport, plan.network.timers.linkLoss, clock, random, air);
      from.links.set(listener, link);
      to.links.set(dialer, link);
    }
  }

  now(): Millis {
    return this.clock.now;
  }

  async start(): Promise<void> {
    const all = [...this.elements.values()];
    if (this.plan.links.some(({ gateway }) => gateway)) this.gateways = await import("@vgcs/gateways");
    this.guarded(() => all.forEach((hosted) => this.launch(hosted)));
    const isReady = () => all.every((hosted) => this.isLinked(hosted)) && all.every((hosted) => hosted.ready());
    if (await this.until(isReady, START_LIMIT)) return;
    const late = all.filter((hosted) => !hosted.ready()).map((hosted) => hosted.name);
    throw new TestbedError(`${late.join(", ")} did not become ready in virtual time. See the logs.`);
  }

  observe(observer: Observer): () => void {
    return this.observers.add(observer);
  }

  async act(handovers: readonly Handover[]): Promise<void> {
    this.guarded(() => {
      const reached = this.contendersShuffled(handovers).filter(({ element }) => this.hosted(element).running);
      if (this.observers.wantsTrace) for (const handover of reached) this.noteAction(handover);
      for (const { element, action } of reached) this.hosted(element).act(action);
    });
  }

  async fault(fault: Fault): Promise<void> {
    this.apply(fault);
    if (fault.verb !== "start") return;
    if (await this.until(() => this.isLinked(this.hosted(fault.element)), START_LIMIT)) return;
    throw new TestbedError(`The links of ${fault.element} did not come up.`);
  }

  /** Like `fault`, but at once: a `start` does not wait for links. */
  apply(fault: Fault): void {
    this.guarded(() => {
      this.note("action", fault);
      if ("element" in fault) {
        const hosted = this.hosted(fault.element);
        if (fault.verb === "kill" && hosted.running) hosted.kill();
        if (fault.verb === "start" && !hosted.running) this.launch(hosted);
        return;
      }
      // Elements that have no link exchange no traffic, so there is nothing to disturb.
      const link = this.hosted(fault.between[0]).links.get(this.hosted(fault.between[1]).name);
      if (fault.verb === "delay") link?.setDelay(fault.by);
      else if (fault.verb === "loss") link?.setLoss(fault.share);
      else link?.[fault.verb]();
    });
  }

  /**
   * Runs `task` once `count` more messages have been sent, of those that `counts`, as soon as their sender has finished
   * its event. The task may call `apply` and `act`. Returns a function that cancels it.
   */
  afterMessage(
    count: number,
    task: (last: TraceMessage) => void,
    counts: (message: TraceMessage) => boolean = () => true,
  ): () => void {
    const cancel = this.observe({
      trace: (line) => {
        if (!isTraceMessage(line) || !counts(line) || --count > 0) return;
        cancel();
        this.clock.after(0, () => task(line));
      },
    });
    return cancel;
  }

  async mark(event: string, details?: Record<string, unknown>): Promise<void> {
    this.guarded(() => this.note(event, details));
  }

  async watch(subjects: readonly Subject[]): Promise<() => void> {
    return this.guarded(() => {
      const releases = subjects.map(({ element, subject }) => this.watches.add(this.hosted(element), subject));
      return () => releases.splice(0).forEach((release) => release());
    });
  }

  view({ element, subject }: Subject): View | undefined {
    return this.elements.get(element)?.view(subject);
  }

  until(holds: () => boolean, limit: Millis): Promise<boolean> {
    return this.ended ? Promise.reject(this.ended.error) : this.driver.until(holds, limit);
  }

  async flush(): Promise<void> {
    this.guarded(() => undefined);
  }

  async status(): Promise<ElementStatus[]> {
    return this.guarded(() => [...this.elements.values()].map((hosted) => hosted.status()));
  }

  async stop(): Promise<void> {
    this.ended ??= { error: new TestbedError("The network has been stopped.") };
    this.driver.abort(this.ended.error);
  }

  private launch(hosted: HostedElement): void {
    const plan = this.plan.elements[hosted.name];
    if (!plan || plan.command || plan.external) {
      throw new TestbedError(`${hosted.name} is a foreign element, which cannot run in virtual time. Use processes.`);
    }
    const create = (host: Host) => createElement(host, plan.provisioning);
    const { wrap } = this.options;
    hosted.start(wrap ? (host) => wrap(hosted.name, host, create) : create, this.gatewaysOf(plan.provisioning));
    for (const link of hosted.links.values()) link.dial();
  }

  private isStandIn(name: string): boolean {
    return this.options.standIns?.includes(name) ?? false;
  }

  private gatewaysOf(provisioning: Provisioning): GatewayPlan[] {
    const { gateways, plan } = this;
    if (!gateways) return [];
    return plan.links.flatMap(({ gateway, dialer, listener }) => {
      const peer = dialer === provisioning.name ? listener : dialer;
      const isOwn = gateway && (dialer === provisioning.name || listener === provisioning.name);
      const create = (host: GatewayHost) => gateways.createGateway(host, provisioning, peer);
      return isOwn
        ? { peer, create, isForeign: this.isStandIn(provisioning.name), isPeerForeign: this.isStandIn(peer) }
        : [];
    });
  }

  /** Whether both ends have each of the element's links up, unless something keeps it from coming up. */
  private isLinked(hosted: HostedElement): boolean {
    for (const [peer, link] of hosted.links) {
      if (link.possible && !(link.up && hosted.isUp(peer) && this.hosted(peer).isUp(hosted.name))) return false;
    }
    return true;
  }

  /** Users who ask at one instant may share a link, on which the first in the list would always win. */
  private contendersShuffled(handovers: readonly Handover[]): readonly Handover[] {
    if (handovers.length < 2) return handovers;
    const actions = new Map<string, number>();
    for (const { action } of handovers) if ("by" in action) actions.set(action.by, (actions.get(action.by) ?? 0) + 1);
    const contends = ({ action }: Handover) =>
      (action.verb === "press" || action.verb === "call") && actions.get(action.by) === 1;
    const contenders = this.random.shuffled(handovers.filter(contends));
    return handovers.map((handover) => (contends(handover) && contenders.pop()) || handover);
  }

  private noteAction({ action }: Handover): void {
    const isRecording = action.verb === "speak" && "alaw" in action.sound;
    this.note("action", isRecording ? { ...action, sound: undefined } : action);
  }

  private note(event: string, details?: object): void {
    this.observers.trace({ t: stamp(this.clock.now), event, ...details } as TraceEvent);
  }

  private hosted(name: string): HostedElement {
    const hosted = this.elements.get(name);
    if (!hosted) throw new TestbedError(`There is no element called ${name}.`);
    return hosted;
  }

  /** After an element's exception its state cannot be trusted, so the first error is the last word. */
  private guarded<T>(work: () => T): T {
    if (this.ended) throw this.ended.error;
    try {
      return work();
    } catch (error) {
      this.ended = { error };
      this.driver.abort(error);
      throw error;
    }
  }
}
