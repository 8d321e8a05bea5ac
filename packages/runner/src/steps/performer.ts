/** Carries out a scenario's steps on any testbed. */
import type { Action } from "@vgcs/element";
import type { Expected, FlowLine, Step, StepAction, StepBody, Timing, Topology } from "@vgcs/inputs";
import type { Handover, Observer, Subject, Testbed } from "@vgcs/testbed";
import { Recorder, soundOf, Voices } from "./audio";
import type { StepContext, StepOutcome } from "./context";
import { awaitSent } from "./deadlines";
import { expectFlow, expectNo } from "./expect-flows";
import { expectNoRecord, expectRecord } from "./expect-records";
import { bystanders, expectTalker, expectViews } from "./expect-views";
import { injections } from "./injection";
import { viewReader, type NamedView, subjectsOf } from "./named-views";
import { RecentMessages } from "./recent-messages";
import { Settling } from "./settling";
import {
  actionTargets,
  elementsBehind,
  isFault,
  isForeign,
  known,
  NotTestable,
  obstacle,
  terminalSubject,
  whyHidden,
  whyUntraced,
} from "./targets";
import { ViewHistory } from "./view-history";
import { WireViews } from "./wire-views";

export type { StepOutcome };

/** An element on real sockets reports every change of this many views at once, and of more only now and then. */
const FEW_VIEWS = 16;

const keyOf = ({ element, subject }: Subject): string => `${element} ${subject}`;

/** Makes a foreign element take an action, which `step` gives as the scenario has it. */
export type Control = (handover: Handover, step: StepAction) => Promise<void>;

export class Performer implements StepContext {
  readonly recent = new RecentMessages();
  readonly history: ViewHistory = new ViewHistory(this);
  readonly voices: Voices;
  readonly recorder = new Recorder();
  readonly settling: Settling;
  readonly wire: WireViews;
  /** Add it to the testbed before the first step. */
  readonly observer: Observer;
  lastTalker?: string;
  private readonly watched = new Map<string, Promise<unknown>>();

  constructor(
    readonly testbed: Testbed,
    readonly topology: Topology,
    private readonly control?: Control,
  ) {
    this.voices = new Voices(topology);
    this.wire = new WireViews(topology, (t) => this.history.callsChanged(t));
    this.settling = new Settling(
      testbed,
      topology,
      (by) => !elementsBehind(topology, by).some((element) => isForeign(topology, element)),
    );
    this.observer = {
      traceOctets: false,
      trace: (line) => {
        this.recent.add(line);
        this.settling.add(line);
        this.wire.add(line);
      },
      record: (t, element, record) => this.recent.addRecord({ t, element, record }),
      signal: (t, _element, signal) => {
        this.settling.onSignal(signal);
        this.recorder.add(t, signal);
      },
    };
  }

  /** Watches all that these steps will look at, so that no time passes unobserved between two of them. */
  async prepare(steps: readonly StepBody[]): Promise<void> {
    const names = steps.flatMap((step) =>
      step.kind === "expect" ? step.expected.map(({ name }) => name) : step.kind === "expectTalker" ? step.among : [],
    );
    await this.watch([...new Set(names)].flatMap((name) => subjectsOf(this.topology, name)));
    for (const step of steps) {
      if (step.kind === "expect" && step.since) await this.keep(step.expected.map(({ name }) => name));
      if (step.kind !== "expectTalker" || !step.since) continue;
      await this.keep([...step.among, ...bystanders(this.topology, step.among).map(({ subject }) => subject)]);
    }
  }

  /** For steps that are not known beforehand: keeps the history of the calls, and of each element's terminals, if few. */
  async prepareForAny(): Promise<void> {
    const { subscribers, dispatchers, groupCalls, fleets } = this.topology;
    const terminals =
      subscribers.size <= FEW_VIEWS * fleets.length ? [...subscribers.keys(), ...dispatchers.keys()] : [];
    const hosted = new Map<string, string[]>();
    for (const name of terminals) {
      const { element } = terminalSubject(this.topology, name);
      hosted.set(element, [...(hosted.get(element) ?? []), name]);
    }
    await this.keep([...hosted.values(), [...groupCalls.keys()]].filter(({ length }) => length <= FEW_VIEWS).flat());
  }

  /** Throws `NotTestable` for a step that this network does not allow. */
  async perform(step: Step, index: number): Promise<StepOutcome> {
    const why = obstacle(this.topology, step, this.control !== undefined);
    if (why) throw new NotTestable(why);
    if (step.kind === "act") this.recent.actionBegins(index);
    await this.testbed.mark("step", { index, line: step.source?.line, text: step.text });
    await this.prepare([step]);
    switch (step.kind) {
      case "act":
        this.recent.actionHandedOver(this.testbed.now());
        await this.history.restart(this.recent.actionAt, () => this.act(step.actions));
        return {};
      case "wait":
        await this.testbed.until(() => false, step.for);
        return {};
      case "expect":
        return this.expect(step.expected, step);
      case "expectTalker":
        return this.expectTalker(step.among, step);
      case "expectFlow":
        return this.expectFlow(step.lines, step);
      case "expectNo":
        return { unmet: await expectNo(this, step.lines, step), unseen: this.firstUntraced(step.lines) };
      case "expectRecord":
        return expectRecord(this, step.records, step);
      case "expectNoRecord":
        return expectNoRecord(this, step.records, step);
    }
  }

  /** What is seen of a terminal or a call now. */
  async see(name: string): Promise<NamedView | undefined> {
    await this.watch(subjectsOf(this.topology, name));
    await this.testbed.flush();
    return viewReader(this, name)();
  }

  /** Keeps what is seen of these terminals and calls after each action, for `since: action`. */
  async keep(names: readonly string[]): Promise<void> {
    await this.watch(names.flatMap((name) => subjectsOf(this.topology, name)));
    this.history.keep(names);
  }

  /** Watches for as long as the testbed runs. */
  async watch(subjects: readonly Subject[]): Promise<void> {
    const fresh = this.unwatched(subjects);
    if (fresh.length > 0) {
      const watching = this.testbed.watch(fresh);
      for (const subject of fresh) this.watched.set(keyOf(subject), watching);
    }
    await Promise.all(subjects.map((subject) => this.watched.get(keyOf(subject))));
  }

  /** Faults that take hold at once come first, so that they meet the traffic of the actions beside them. */
  async act(actions: readonly StepAction[]): Promise<void> {
    const { testbed } = this;
    // An injection looks things up in the trace, which lags behind the views on real sockets.
    if (actions.some(({ verb }) => verb === "inject")) await testbed.flush();
    const faults = actions.filter(isFault);
    const handovers = actions.flatMap((step) => this.handovers(step).map((handover) => ({ handover, step })));
    const controlled = handovers.filter(({ handover }) => this.control && isForeign(this.topology, handover.element));
    const direct = handovers.filter((each) => !controlled.includes(each)).map(({ handover }) => handover);
    const starts = faults.filter(({ verb }) => verb === "start");
    await Promise.all(faults.filter(({ verb }) => verb !== "start").map((fault) => testbed.fault(fault)));
    // A command takes far longer than a control link, so the built-in elements act when it has.
    for (const { handover, step } of controlled) await this.control?.(handover, step);
    await Promise.all([...starts.map((fault) => testbed.fault(fault)), direct.length > 0 && testbed.act(direct)]);
  }

  private handovers(action: StepAction): Handover[] {
    if (isFault(action)) return [];
    if (action.verb === "inject") return injections(action.line, this.topology, this.recent);
    if (action.verb === "deafen") return [{ element: action.who, action: { verb: "deafen", peer: action.to } }];
    const resolved = this.resolve(action);
    return actionTargets(this.topology, action).map((element) => ({ element, action: resolved }));
  }

  private resolve(
    action: Exclude<StepAction, { element: string } | { between: unknown } | { verb: "inject" | "deafen" }>,
  ): Action {
    const now = this.testbed.now();
    switch (action.verb) {
      case "assign": {
        const { imsi } = known(this.topology.subscribers.get(action.by), action.by);
        return { verb: "assign", imsi, channel: action.channel };
      }
      case "reset":
        return { verb: "reset" };
      case "record":
        this.recorder.start(action.by, action.to, now);
        return { verb: "monitor", by: action.by, on: true };
      case "speak": {
        const { by } = action;
        if (action.wav === undefined) {
          return { verb: "speak", by, for: action.for, sound: { tone: this.voices.toneFor(by, now, action.for) } };
        }
        const { sound, length } = soundOf(action.wav);
        return { verb: "speak", by, for: action.for ?? length, sound };
      }
      default:
        return action;
    }
  }

  /** What only a foreign element could show is left out. The traffic that it would have waited for is let pass. */
  private async expect(expected: readonly Expected[], timing: Timing): Promise<StepOutcome> {
    let unseen: string | undefined;
    const visible = expected.map((one): Expected => {
      const fields = Object.entries(one.fields).filter(([field]) => {
        const why = whyHidden(this.topology, one, field);
        unseen ??= why;
        return !why;
      });
      return { ...one, fields: Object.fromEntries(fields) };
    });
    const outcome = await expectViews(this, visible, timing);
    if (unseen && !outcome.unmet) await this.settling.wait();
    return { unseen, ...outcome };
  }

  private firstUntraced(lines: readonly FlowLine[]): string | undefined {
    return lines.map((line) => whyUntraced(this.topology, line)).find(Boolean);
  }

  /** Lines that no trace could show are left out, and their traffic is let pass. */
  private async expectFlow(lines: readonly FlowLine[], timing: Timing): Promise<StepOutcome> {
    const traced = lines.filter((line) => !whyUntraced(this.topology, line));
    const outcome = await awaitSent(this, timing, async (limit) => {
      let last = -Infinity;
      const unmet = await expectFlow(this, traced, limit, ({ t }) => (last = Math.max(last, t)));
      return { last, unmet };
    });
    const unseen = this.firstUntraced(lines);
    if (unseen && !outcome.unmet) await this.settling.wait();
    return { unseen, ...outcome };
  }

  private async expectTalker(among: readonly string[], timing: Timing): Promise<StepOutcome> {
    const others = bystanders(this.topology, among);
    const release = await this.testbed.watch(this.unwatched(others));
    try {
      return await expectTalker(this, among, others, timing);
    } finally {
      release();
    }
  }

  private unwatched(subjects: readonly Subject[]): Subject[] {
    return subjects.filter((one) => !this.watched.has(keyOf(one)) && !isForeign(this.topology, one.element));
  }
}
