/** A running lab and all who look at it. */
import type { EventRecord } from "@vgcs/element";
import { InputError, type Topology, traceHeader } from "@vgcs/inputs";
import { isTraceMessage, type Millis, type TraceLine } from "@vgcs/protocol";
import { ElementDied } from "@vgcs/testbed";
import { randomUUID } from "node:crypto";
import { parse } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Chosen, ElementDetails, Hello, State } from "../messages";
import { Directory, type Matches } from "./directory";
import { Feed } from "./feed";
import type { LabHost } from "./lab-host";
import { LabSession } from "./lab-session";
import { Recording } from "./recording";

const TICK: Millis = 80;
const BEFORE_REJOINING: Millis = 1000;
/** An element that does not answer must not keep the command from ending. */
const TIDYING: Millis = 2000;
const MOBILES_IN_HEADER = 300;
const LOG_TAIL = 8;
const INBOX_TAIL = 20;

/** A page, as the lab sees it. */
export interface Page {
  look?: { chosen?: string; listen: boolean };
  matches: Matches;
  /** It takes nothing in, so the elements are asked for nothing on its behalf. */
  readonly isStalled: boolean;
  hear(alaw: string): void;
  update(shared: Pick<State, "network" | "calls" | "recorded">): void;
}

export class Lab {
  readonly pages = new Set<Page>();
  readonly feed = new Feed();
  readonly directory: Directory;
  readonly recording: Recording;
  readonly hello: Hello;
  session: LabSession;
  private readonly began = performance.now();
  private readonly logs = new Map<string, string[]>();
  private trouble?: string;
  private ticker?: NodeJS.Timeout;
  private stopListening?: () => void;
  private closed = false;

  constructor(
    readonly topology: Topology,
    private readonly labHost: LabHost,
    attached: boolean,
    private readonly warn: (text: string) => void,
  ) {
    this.directory = new Directory(topology);
    this.recording = new Recording(topology, {
      now: () => this.now(),
      terminal: (name) => this.session.labState.terminal(name),
      hasFaults: () => this.session.operator.faults.any,
      statuses: () =>
        [...topology.groupCalls.values()].flatMap((call) => {
          const status = this.session.labState.status(call);
          return status ? [[call.name, status]] : [];
        }),
    });
    const header = traceHeader(topology, { on: attached ? "attach" : "processes" });
    this.hello = {
      type: "hello",
      run: randomUUID(),
      name: parse(topology.file ?? "lab").name,
      attached,
      header: this.directory.size > MOBILES_IN_HEADER ? { ...header, mobiles: {} } : header,
      links: labHost.plan.links.map(({ dialer, listener, transport }) => ({ between: [dialer, listener], transport })),
      terminals: this.directory.size,
    };
    this.session = this.newSession();
  }

  /** Resolves when the network is ready. Its start-up is not traced. */
  async start(): Promise<void> {
    const { testbed, watches, labState } = this.session;
    await testbed.start();
    this.trace(this.session);
    await Promise.all([this.session.poll(), watches.only(labState.subjects([]))]);
    if (!this.closed) this.ticker = setInterval(() => this.tick(), TICK);
  }

  /** Until `close`. When an element is lost, a local one is started again, and an attached one is waited for. */
  async keepUp(): Promise<void> {
    for (;;) {
      const error = await this.session.last(() => this.attentive().length > 0);
      if (this.closed) return;
      this.session.labState.statuses.clear();
      const remedy = this.hello.attached ? "Waiting for it to return." : "It is being started again.";
      const isLoss = error instanceof ElementDied;
      // An element that has made an illegal transition is still running.
      const what = isLoss && (error.illegalTransition ? `${error.message}.` : `${error.element} has gone. ${remedy}`);
      this.trouble = `${what || error.message} The console's kills and link faults are undone.`;
      this.warn([this.trouble, ...(isLoss ? error.logTail.map((line) => `  ${line}`) : [])].join("\n"));
      this.recording.disturb("an element was lost");
      const { failedCells } = this.session.operator.faults;
      await this.session.testbed.stop();
      await sleep(BEFORE_REJOINING);
      if (this.closed) return;
      const session = (this.session = this.newSession());
      for (const cell of failedCells) session.operator.faults.failedCells.add(cell);
      this.trace(session);
      // The elements that are there can be used meanwhile, and the others are dialled for as long as it takes.
      session.testbed.start().catch(() => undefined);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.ticker);
    const { operator, testbed } = this.session;
    await Promise.race([operator.tidy().catch(() => undefined), sleep(TIDYING, undefined, { ref: false })]);
    await testbed.stop();
  }

  chosen(name: string | undefined): Chosen | null {
    const terminal = name === undefined ? undefined : this.directory.get(name);
    if (!terminal) return null;
    const seen = this.session.labState.terminal(terminal.name);
    const speaking = this.session.operator.speaking.has(terminal.name);
    return { ...terminal, speaking, seen: seen && { ...seen, inbox: seen.inbox.slice(-INBOX_TAIL) } };
  }

  details(name: string | undefined): ElementDetails | null {
    if (name === undefined || !this.topology.elements.has(name)) return null;
    const status = this.session.labState.statuses.get(name);
    const log = this.logs.get(name) ?? [];
    if (!status?.running) return { name, log };
    const { sent, received, dropped, usage } = status;
    return { name, sent, received, dropped, rss: usage?.rss, log };
  }

  async scenario(): Promise<string> {
    if (this.recording.actions === 0) throw new InputError("Nothing has been done yet.");
    await this.session.testbed.flush().catch(() => undefined);
    return this.recording.text(`A console session on ${this.hello.name}`);
  }

  private attentive(): Page[] {
    return [...this.pages].filter(({ isStalled }) => !isStalled);
  }

  private now(): Millis {
    return performance.now() - this.began;
  }

  private newSession(): LabSession {
    const session = new LabSession(this.labHost, this.topology, this.recording);
    this.stopListening = undefined;
    session.testbed.observe({
      log: (element, line) => this.logs.set(element, [...(this.logs.get(element) ?? []), line].slice(-LOG_TAIL)),
    });
    return session;
  }

  private trace(session: LabSession): void {
    const offset = this.now() - session.testbed.now();
    session.testbed.observe({
      trace: (line) => this.take(line, offset),
      record: (_t, _element, record) => this.noteRecord(record),
    });
  }

  /** Each session has a clock of its own, which `offset` moves on to the lab's. */
  private take(line: TraceLine, offset: Millis): void {
    if (!isTraceMessage(line)) {
      if (line.event === "linkUp" || line.event === "linkDown") this.session.linksChanged();
      // Octets and speech are not in a ladder. An element's details count the frames that it dropped.
      if (line.event === "wire") return;
      if (line.verb === "monitor" || line.verb === "speak" || String(line.reason).startsWith("rtp")) return;
    }
    line.t = Math.round((line.t + offset) * 10) / 10;
    this.feed.add(line);
  }

  private noteRecord({ record, call, imsi, dispatcher }: EventRecord): void {
    const subscriber = typeof imsi === "string" ? this.directory.withImsi(imsi) : undefined;
    if (call === undefined || (record !== "talker" && record !== "callSetUp")) return;
    if (subscriber !== undefined) this.session.labState.noteTalker(call, subscriber);
    const actor = subscriber ?? [...this.topology.dispatchers.values()].find((one) => one.number === dispatcher)?.name;
    if (actor !== undefined) this.recording.noteActor(actor);
  }

  private tick(): void {
    const { recording } = this;
    const pages = this.attentive();
    const { labState, operator, watches } = this.session;
    const shown = pages.flatMap(({ look, matches }) => [
      ...matches.terminals.map(({ name }) => name),
      ...(look?.chosen !== undefined && this.directory.get(look.chosen) ? [look.chosen] : []),
    ]);
    const watched = [...new Set([...recording.followed, ...shown])];
    void watches.only(labState.subjects(watched));
    this.listen();
    recording.observe();
    if (pages.length === 0) return;
    const network = labState.network(operator.faults);
    const isBack = ([name, state]: [string, string]) => state !== "down" || operator.faults.killed.has(name);
    if (Object.entries(network.elements).every(isBack)) this.trouble = undefined;
    const shared = {
      network: { ...network, trouble: this.trouble },
      calls: labState.calls(watched),
      recorded: { actions: recording.actions, full: recording.full },
    };
    for (const page of pages) page.update(shared);
  }

  /** Signals are asked for only while somebody listens, since a load test gives a great many. */
  private listen(): void {
    const { testbed, operator } = this.session;
    const listeners = this.attentive().filter(({ look }) => look?.listen);
    const names = listeners.flatMap(({ look }) => this.directory.get(look?.chosen ?? "")?.name ?? []);
    operator.monitor(new Set(names)).catch(() => undefined);
    if (names.length === 0) {
      this.stopListening?.();
      this.stopListening = undefined;
      return;
    }
    this.stopListening ??= testbed.observe({
      signal: (_t, _element, signal) => {
        if (signal.kind !== "audio") return;
        for (const one of this.pages) if (one.look?.listen && one.look.chosen === signal.by) one.hear(signal.alaw);
      },
    });
  }
}
