import { Renumbering } from "@vgcs/correlator";
import type { View } from "@vgcs/element";
import type { Millis, NetworkPlan } from "@vgcs/protocol";
import { isForeign, LabClock, type LinkFault, type Micros, monotonic } from "@vgcs/runtime";
import {
  type ElementStatus,
  type Fault,
  type Handover,
  type Observer,
  type Subject,
  type Testbed,
  TestbedError,
} from "@vgcs/testbed";
import { type Lab, RemoteElement } from "./element";
import type { Launcher } from "./launcher";
import { TraceMerger } from "./merge";
import { PendingWaits } from "./pending-waits";
import { type Goal, awaitReadiness } from "./readiness";
import { StandaloneMsc } from "./standalone-msc";

/** How long a trace line waits for quiet elements to report by themselves, before they are asked. */
const TRACE_WAIT: Millis = 30;
/** The time allowed for actions to reach several elements, which then all act at once. */
const HEAD_START: Micros = 4000;
const CLOCK_CHECK: Millis = 10_000;
const HEALTHY: LinkFault = { cut: false, delay: 0, loss: 0 };

/** A recording is too long for the trace. */
const traced = (action: Handover["action"]): object =>
  action.verb === "speak" && "alaw" in action.sound ? { ...action, sound: undefined } : action;

/** A network whose elements run elsewhere, driven over their control links. */
export class RemoteTestbed implements Testbed {
  private readonly origin = monotonic();
  private readonly clock = new LabClock();
  private readonly waits = new PendingWaits();
  private readonly observers = new Set<Observer>();
  private readonly elements = new Map<string, RemoteElement>();
  private readonly builtIn: RemoteElement[];
  private readonly merger: TraceMerger;
  private readonly renumbering?: Renumbering;
  private readonly lab: Lab;
  private clockSettled = false;
  private clockCheck?: NodeJS.Timeout;
  private traceRound?: NodeJS.Timeout;
  private stopping?: Promise<void>;

  constructor(
    readonly plan: NetworkPlan,
    private readonly launcher: Launcher,
  ) {
    const { clock, waits } = this;
    const timeOf = (stamp: Micros): Millis => (stamp - clock.offset - this.origin) / 1000;
    const renumbering = (this.renumbering = Renumbering.of(plan, (name) => isForeign(plan, name)));
    this.merger = new TraceMerger(plan, timeOf, (merged) => {
      const line = renumbering ? renumbering.line(merged) : merged;
      if (line) this.observers.forEach((observer) => observer.trace?.(line));
    });
    this.lab = {
      ...{ plan, launcher, clock, waits, timeOf, merger: this.merger },
      tell: (call) => this.observers.forEach((observer) => call(observer)),
      interest: () => ({
        trace: this.wants("trace"),
        radio: this.wantsRadio(),
        signal: this.wants("signal"),
        record: this.wants("record"),
        transition: this.wants("transition"),
        log: launcher.remoteLogs === true,
      }),
      settleClock: (offset) => {
        if (!this.clockSettled) [clock.offset, clock.latest] = [offset, 0];
        this.clockSettled = true;
      },
      reported: () => this.changed(),
      standalone: new StandaloneMsc(plan),
    };
    for (const name of Object.keys(plan.elements)) {
      this.elements.set(name, new RemoteElement(name, isForeign(plan, name), this.lab));
    }
    this.builtIn = [...this.elements.values()].filter(({ foreign }) => !foreign);
  }

  now(): Millis {
    return (monotonic() - this.origin) / 1000;
  }

  start(): Promise<void> {
    return this.waits.guard(async () => {
      await this.launcher.launch(this.plan, {
        log: (name, line) => this.elements.get(name)?.logged(line),
        exited: (name, code) => this.elements.get(name)?.exited(code),
      });
      if (this.waits.hasEnded) return;
      const correctClocks = (): void => this.builtIn.forEach((element) => this.inBackground(element.correctClock()));
      this.clockCheck = setInterval(correctClocks, CLOCK_CHECK).unref();
      const goal = { elements: this.builtIn, ready: true, links: this.links(), since: -Infinity };
      await Promise.all([this.beginAll(), awaitReadiness(this.lab, goal)]);
    });
  }

  observe(observer: Observer): () => void {
    const change = (edit: () => void): void => {
      const before = JSON.stringify(this.lab.interest());
      edit();
      if (JSON.stringify(this.lab.interest()) === before) return;
      for (const element of this.builtIn) this.inBackground(element.sendInterest());
    };
    change(() => this.observers.add(observer));
    return () => change(() => this.observers.delete(observer));
  }

  act(handovers: readonly Handover[]): Promise<void> {
    return this.waits.guard(async () => {
      const reached = handovers.filter(({ element }) => this.element(element).wanted === "running");
      const groups = this.byElement(reached);
      const foreign = [...groups.keys()].find((element) => element.foreign);
      if (foreign)
        throw new TestbedError(`${foreign.name} is a foreign element, which takes no actions from a runner.`);
      for (const { action } of reached) if (!("by" in action) || this.wantsRadio()) this.note("action", traced(action));
      const withOwnNames = ({ element, action }: Handover) =>
        action.verb === "inject" ? (this.renumbering?.injection(element, action) ?? action) : action;
      const at = groups.size > 1 ? this.clock.now() + HEAD_START : undefined;
      await Promise.all(
        [...groups].map(([element, group]) => element.request("act", { actions: group.map(withOwnNames), at })),
      );
    });
  }

  fault(fault: Fault): Promise<void> {
    return this.waits.guard(async () => {
      if ("element" in fault) return this[fault.verb === "kill" ? "kill" : "restart"](this.element(fault.element));
      const [a, b] = [this.element(fault.between[0]), this.element(fault.between[1])];
      if (a.foreign && b.foreign)
        throw new TestbedError(`${a.name} and ${b.name} are both foreign: no fault can be put between them.`);
      const state = { ...(fault.verb === "heal" ? HEALTHY : (a.faults.get(b.name) ?? HEALTHY)) };
      if (fault.verb === "cut") state.cut = true;
      if (fault.verb === "delay") state.delay = fault.by;
      if (fault.verb === "loss") state.loss = fault.share;
      a.faults.set(b.name, state);
      b.faults.set(a.name, state);
      this.note("action", fault);
      await Promise.all([a.sendFaults(), b.sendFaults()]);
    });
  }

  mark(event: string, details?: Record<string, unknown>): Promise<void> {
    return this.waits.guard(async () => {
      if (this.wants("trace")) await this.catchUpWithClocks();
      this.note(event, details);
    });
  }

  watch(subjects: readonly Subject[]): Promise<() => void> {
    return this.waits.guard(async () => {
      const groups = [...this.byElement(subjects)].map(([element, group]) => ({
        element,
        names: group.map(({ subject }) => subject),
      }));
      await Promise.all(groups.map(({ element, names }) => element.watch(names, 1)));
      return () => groups.splice(0).forEach(({ element, names }) => this.inBackground(element.watch(names, -1)));
    });
  }

  view({ element, subject }: Subject): View | undefined {
    return this.elements.get(element)?.views.get(subject);
  }

  until(holds: () => boolean, limit: Millis): Promise<boolean> {
    return this.waits.until(holds, limit);
  }

  flush(): Promise<void> {
    return this.waits.guard(async () => {
      await this.catchUpWithClocks();
      await this.sync(this.builtIn);
    });
  }

  status(): Promise<ElementStatus[]> {
    const dead = { running: false, links: [], holdings: [], sent: 0, received: 0, dropped: {} };
    const statusOf = async (element: RemoteElement): Promise<ElementStatus> =>
      (await element.request("status", {})) ?? { element: element.name, ...dead };
    return this.waits.guard(() => Promise.all(this.builtIn.map(statusOf)));
  }

  stop(): Promise<void> {
    this.waits.fail(new TestbedError("The network has been stopped."));
    clearInterval(this.clockCheck);
    clearTimeout(this.traceRound);
    this.stopping ??= Promise.all(this.builtIn.map((element) => element.disconnect())).then(() => this.launcher.stop());
    return this.stopping;
  }

  /** Each element begins after those that it dials, so that its first attempt succeeds. */
  private async beginAll(): Promise<void> {
    const begun = new Map<RemoteElement, Promise<unknown> | undefined>();
    const links = this.links();
    const begin = (element: RemoteElement): Promise<unknown> | undefined => {
      if (element.foreign || begun.has(element)) return begun.get(element);
      begun.set(element, undefined);
      const listeners = links.filter(({ dialer }) => dialer === element).map(({ listener }) => begin(listener));
      const beginning = Promise.all([element.connect(), ...listeners]).then(() => element.request("begin", {}));
      begun.set(element, beginning);
      return beginning;
    };
    await Promise.all(this.builtIn.map(begin));
  }

  private async kill(element: RemoteElement): Promise<void> {
    const { name, foreign } = element;
    if (foreign && (!this.launcher.kill || this.plan.elements[name]?.external)) {
      throw new TestbedError(`${name} was not started by this runner, which therefore cannot kill it.`);
    }
    await element.request("sync", {});
    this.note("action", { verb: "kill", element: name });
    if (element.wanted === "killed") return;
    if (!this.launcher.kill) await element.request("crash", {});
    element.wanted = "killed";
    if (!this.launcher.kill) return;
    await this.launcher.kill(name);
    await element.disconnect();
  }

  private async restart(element: RemoteElement): Promise<void> {
    this.note("action", { verb: "start", element: element.name });
    if (element.wanted === "running") return;
    element.wanted = "running";
    const since = this.clock.now();
    await this.launcher.start?.(element.name);
    const begin = async (): Promise<void> => {
      if (!element.foreign && !element.isConnected) await element.connect();
      await element.request("begin", {});
    };
    const links = this.links().filter(({ dialer, listener }) => {
      const { cut, loss } = dialer.faults.get(listener.name) ?? HEALTHY;
      const ends = [dialer, listener];
      return ends.includes(element) && ends.every(({ wanted }) => wanted === "running") && !cut && loss < 1;
    });
    await Promise.all([begin(), awaitReadiness(this.lab, { elements: [element], ready: false, links, since })]);
  }

  private links(): Goal["links"] {
    return this.plan.links.map((link) => {
      return { ...link, dialer: this.element(link.dialer), listener: this.element(link.listener) };
    });
  }

  private wants(what: keyof Observer): boolean {
    for (const observer of this.observers) if (observer[what]) return true;
    return false;
  }

  private wantsRadio(): boolean {
    for (const observer of this.observers) if (observer.trace && observer.traceRadio !== false) return true;
    return false;
  }

  private note(event: string, details?: object): void {
    if (!this.wants("trace")) return;
    this.merger.note(this.clock.stamp(), { event, ...details });
    this.changed();
  }

  private changed(): void {
    this.waits.retry();
    if (this.merger.isEmpty || this.waits.hasEnded) return;
    this.traceRound ??= setTimeout(() => {
      const round = this.sync(this.merger.laggards().map((name) => this.element(name))).then(() => {
        this.traceRound = undefined;
        this.changed();
      });
      this.inBackground(round);
    }, TRACE_WAIT);
  }

  /** An element on another machine may have stamped a little ahead of our clock. Its report moves ours past that. */
  private catchUpWithClocks(): Promise<unknown> {
    return this.sync(this.builtIn.filter(({ sharesClock }) => !sharesClock));
  }

  private sync(elements: readonly RemoteElement[]): Promise<unknown> {
    return Promise.all(elements.map((element) => element.request("sync", {})));
  }

  private inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.waits.fail(error));
  }

  private byElement<T extends { element: string }>(items: readonly T[]): Map<RemoteElement, T[]> {
    const groups = new Map<RemoteElement, T[]>();
    for (const item of items) {
      const element = this.element(item.element);
      if (!groups.get(element)?.push(item)) groups.set(element, [item]);
    }
    return groups;
  }

  private element(name: string): RemoteElement {
    const element = this.elements.get(name);
    if (!element) throw new TestbedError(`There is no element called ${name}.`);
    return element;
  }
}
