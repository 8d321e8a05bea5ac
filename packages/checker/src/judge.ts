/** What every rule works with: the header, the lines as they come, and a place to report. */
import type { Millis, Role, TraceEvent, TraceHeader } from "@vgcs/protocol";
import { Blame } from "./blame";
import { type RuleName, RULES } from "./catalogue";
import type { Doubts } from "./doubts";
import { entry, type Line } from "./fields";
import type { Violation } from "./violation";

const MOST_KEPT = 100;

export type Proof = readonly (Line | undefined)[];

export class Judge {
  readonly violations: Violation[] = [];
  count = 0;
  /** For each rule, the occasions on which it has been judged, whether it held or not. */
  readonly occasions = Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 0])) as Record<RuleName, number>;
  /** The number of the present line. Lines stand in the order of their sending. */
  position = 0;
  now: Millis = 0;
  /** The time of the first line. */
  began?: Millis;
  /** Where turns or instances are only guessed, no rule that needs them is judged. */
  doubts?: Doubts;
  /** Whether the trace may have begun in the midst of things, so that an answer can lack its question. */
  readonly midway: boolean;
  /** More than a message and its answer take on links without a fault. A real process can stall for seconds. */
  readonly slack: Millis;
  /** How long after a BSS's decision its message may appear on the air, and whether it may never appear. */
  readonly air: { delay: Millis; lossy: boolean };
  /** Whether the trace has events at all. Without them nothing is known of users' actions. */
  hasEvents = false;
  /** Whether the checks for rest are only being tried, so that they must change nothing. */
  isTrial = false;
  readonly blame = new Blame();
  /** Whether its times are exact: the clock is virtual, and no element is foreign. */
  readonly isExact: boolean;
  /** The message that is being judged. */
  private current?: Line;
  private readonly peers = new Map<string, string[]>();
  private readonly handlers = new Map<string, ((line: Line) => void)[]>();
  private readonly airHandlers: ((line: Line) => void)[] = [];
  private readonly otherHandlers: ((line: Line) => void)[] = [];
  private readonly listeners = new Map<string, ((event: TraceEvent) => void)[]>();
  private readonly finals: (() => void)[] = [];

  constructor(readonly header: TraceHeader) {
    this.midway = !["virtual", "processes", "containers"].includes(header.on);
    this.isExact = header.on === "virtual" && !Object.values(header.elements).some(({ foreign }) => foreign);
    this.slack = this.isExact ? 100 : 5000;
    const { radio, frameLoss } = header.network;
    const lossy = radio === "gsm" && frameLoss > 0;
    this.air = { delay: radio === "gsm" ? (lossy ? 4000 : 1000) : 0, lossy };
  }

  /** Handlers of one message run in the order in which they were added. */
  on(messages: string | readonly string[], handler: (line: Line) => void): void {
    for (const name of [messages].flat()) this.handlers.set(name, [...(this.handlers.get(name) ?? []), handler]);
  }

  /** For every message on the radio, after the handlers of its name. */
  onAir(handler: (line: Line) => void): void {
    this.airHandlers.push(handler);
  }

  /** For every other message. */
  offAir(handler: (line: Line) => void): void {
    this.otherHandlers.push(handler);
  }

  /** By an action's verb, or another event's name. */
  onEvent(names: string | readonly string[], listener: (event: TraceEvent) => void): void {
    for (const name of [names].flat()) this.listeners.set(name, [...(this.listeners.get(name) ?? []), listener]);
  }

  /** Runs at the end of a trace whose traffic has settled, and in trials before it. It must change no state. */
  atRest(check: () => void): void {
    this.finals.push(check);
  }

  message(line: Line): void {
    this.current = line;
    const handlers = this.handlers.get(line.message);
    if (handlers) for (const handler of handlers) handler(line);
    for (const handler of line.channel ? this.airHandlers : this.otherHandlers) handler(line);
    this.current = undefined;
  }

  event(event: TraceEvent): void {
    this.hasEvents = true;
    const name = event.event === "action" ? String(event.verb) : event.event;
    for (const listener of this.listeners.get(name) ?? []) listener(event);
  }

  rest(): void {
    for (const check of this.finals) check();
  }

  /** Whether `rest` would find nothing at that time, provided that `isDue` then. */
  tryRest(t: Millis, isDue: () => boolean): boolean {
    const { count, now } = this;
    Object.assign(this, { isTrial: true, now: Math.max(now, t) });
    if (isDue()) this.rest();
    const holds = this.count === count;
    Object.assign(this, { isTrial: false, now, count });
    return holds;
  }

  /** Whether it is a BSS with the standard A interface. */
  isStandard(element: string): boolean {
    return entry(this.header.elements, element)?.aInterface === "3gpp";
  }

  /** Whether the message is to or from such a BSS. What that wire cannot carry then differs between its two sides. */
  meetsStandard({ from, to }: Line): boolean {
    return this.isStandard(from) || this.isStandard(to);
  }

  roleOf(element: string): Role | undefined {
    return entry(this.header.elements, element)?.role;
  }

  isForeign(element: string): boolean {
    const fleet = entry(this.header.mobiles, element)?.fleet;
    return Boolean(entry(this.header.elements, fleet ?? element)?.foreign);
  }

  bssOf(cell: string | undefined): string | undefined {
    return entry(this.header.cells, cell)?.bss;
  }

  mscOf(element: string | undefined): string | undefined {
    return entry(this.header.elements, element)?.msc;
  }

  /** Whether an element may know of what happened before the trace began. */
  hasPast(element: string): boolean {
    return this.midway || entry(this.header.elements, element)?.external === true;
  }

  /** The elements of these roles with which an element has a link. */
  peersOf(element: string, ...roles: Role[]): string[] {
    const key = `${element} ${roles}`;
    const own = this.mscOf(element);
    const isPeer = ([name, { role, msc }]: [string, { role: Role; msc?: string }]) =>
      name !== element &&
      roles.includes(role) &&
      (role === "msc" ? (own ?? name) === name : this.roleOf(element) !== "msc" || (msc ?? element) === element);
    const peers =
      this.peers.get(key) ??
      Object.entries(this.header.elements)
        .filter(isPeer)
        .map(([name]) => name);
    this.peers.set(key, peers);
    return peers;
  }

  /** Counts an occasion on which the rule could have been broken. */
  judged(rule: RuleName): void {
    if (!this.isTrial && !this.doubts?.bears(rule, this.now)) this.occasions[rule]++;
  }

  /** Counts an occasion, and reports `deed` if there is one. Returns whether the rule held. */
  check(rule: RuleName, element: string, deed: string | false | undefined, proof: Proof, subject?: string): boolean {
    this.judged(rule);
    if (deed) this.report(rule, element, deed, proof, subject);
    return !deed;
  }

  /**
   * `deed` continues a sentence that begins with the name of `doer`. The blame goes to whoever has misled it about the
   * call, or about `subject`: a subscriber's name or a short message's id.
   */
  report(rule: RuleName, doer: string, deed: string, proof: Proof, subject?: string): void {
    if (this.doubts?.bears(rule, this.now, proof)) return;
    this.count++;
    if (this.isTrial) return;
    const call = proof.findLast((line) => line?.call)?.call;
    const subjects = [subject, call].filter((each) => each !== undefined);
    const source = this.blame.sourceOf(doer, subjects);
    const own = entry(this.header.mobiles, doer)?.fleet ?? doer;
    const element = source?.culprit ?? own;
    const { current } = this;
    // A message without a cause says nothing wrong, and its receiver must deal with it like any other.
    if (current?.from === doer && proof.includes(current) && rule !== "has-cause")
      this.blame.mislead(current, subjects, source ?? { culprit: element, first: current });
    if (this.count > MOST_KEPT) return;
    const messages = [...new Set([source?.first, source?.last, ...proof])]
      .filter((line) => line !== undefined)
      .sort((one, other) => one.t - other.t);
    const summary = element === own ? `${doer} ${deed}` : `${element} misled ${doer}, which ${deed}`;
    this.violations.push({ rule, clause: RULES[rule], element, summary, t: this.now, call, messages });
  }
}
