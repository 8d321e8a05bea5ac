/** What was done in the console and what came of it, as a scenario. */
import { type Expected, scenarioText, type StepAction, type StepBody, type Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { NamedTerminalView } from "../messages";

/** How long the tone of a talk key that stays down lasts. */
export const LONGEST_SPEECH: Millis = 600_000;
const MOST_ACTIONS = 10_000;
const MOST_FOLLOWED = 32;
const USUAL_PATIENCE: Millis = 3000;
/** A pause is kept for this long after the network has come to rest. No timer runs in the rest of it. */
const AFTER_REST: Millis = 1000;
const GRAIN: Millis = 10;

/** What the recording can see now. */
export interface RecordedLab {
  now(): Millis;
  terminal(name: string): NamedTerminalView | undefined;
  /** Of each call whose register is up. */
  statuses(): [call: string, status: "ongoing" | "none"][];
  hasFaults(): boolean;
}

type Facts = Record<string, string | boolean | readonly string[] | null>;

/** As on a fresh network. */
const AT_FIRST: Facts = { state: "idle", call: null, emergency: false, cause: null, inbox: [], status: "none" };

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);
const rounded = (time: Millis): Millis => Math.round(time / GRAIN) * GRAIN;

/** A state that passes by itself is left out, with all that goes with it. */
function factsOf({ state, call, emergency, cause, inbox }: NamedTerminalView): Facts {
  if (state === "requesting" || state === "dedicated") return { inbox };
  return { state, call: call ?? null, emergency, cause: cause ?? null, inbox };
}

/**
 * Each action is followed by an `expect` of what had changed by the time of the next, and by the rest of the pause.
 * What did not change is not expected: it may only have been about to.
 */
export class Recording {
  actions = 0;
  /** The terminals whose state is recorded: the latest that were chosen or acted. */
  readonly followed = new Set<string>();
  private readonly steps: StepBody[] = [];
  private readonly actors = new Set<string>();
  private readonly texts = new Set<string>();
  private readonly speeches = new Map<string, { action: { for?: Millis }; since: Millis }>();
  private readonly latest = new Map<string, { kind: Expected["kind"]; facts: Facts; since?: Millis }>();
  private readonly expected = new Map<string, Facts>();
  private actedAt: Millis = 0;
  private busyAt: Millis = 0;
  /** Why no more is expected: a fresh network would not do the same. */
  private disturbance?: string;

  constructor(
    private readonly topology: Topology,
    private readonly lab: RecordedLab,
  ) {}

  get full(): boolean {
    return this.actions >= MOST_ACTIONS;
  }

  follow(name: string): void {
    if (!this.topology.subscribers.has(name) && !this.topology.dispatchers.has(name)) return;
    this.followed.delete(name);
    const [oldest = ""] = this.followed.add(name);
    if (this.followed.size <= MOST_FOLLOWED) return;
    this.followed.delete(oldest);
    this.latest.delete(oldest);
  }

  disturb(why: string): void {
    this.disturbance ??= why;
  }

  /** The network tells of something that a terminal did. */
  noteActor(name: string): void {
    if (!this.actors.has(name)) this.disturb("others used the lab too");
  }

  /** Call it often: it notes when things change. */
  observe(): void {
    const { lab, latest } = this;
    const now = lab.now();
    const note = (name: string, kind: Expected["kind"], facts: Facts) => {
      const known = latest.get(name);
      // Nobody knows since when a terminal has shown what it shows at the first look.
      if (!same(known?.facts, facts)) latest.set(name, { kind, facts, since: known && now });
    };
    let isBusy = lab.hasFaults();
    for (const [name, status] of lab.statuses()) {
      note(name, "call", { status });
      isBusy ||= status === "ongoing";
      if (status === "ongoing" && this.actions === 0) this.disturb("a call was up before the first action");
    }
    for (const name of this.followed) {
      const seen = lab.terminal(name);
      if (!seen) latest.delete(name);
      if (!seen) continue;
      note(name, seen.kind, factsOf(seen));
      isBusy ||= seen.state !== "idle" || (seen.kind === "subscriber" && seen.paged !== undefined);
      if (seen.inbox.some((text) => !this.texts.has(text))) this.disturb("others sent short messages too");
    }
    if (isBusy) this.busyAt = now;
  }

  add(given: StepAction): void {
    if (this.full) return;
    this.observe();
    const action = { ...given };
    const now = this.lab.now();
    for (const step of this.aftermath(now)) this.steps.push(step);
    for (const [name, { facts }] of this.latest) this.expected.set(name, { ...this.expected.get(name), ...facts });
    this.steps.push({ kind: "act", actions: [action] });
    this.actions++;
    this.actedAt = this.busyAt = now;
    if ("by" in action && typeof action.by === "string") {
      this.actors.add(action.by);
      this.follow(action.by);
    }
    if (action.verb === "sms") this.texts.add(action.text);
    if (action.verb === "speak") this.speeches.set(action.by, { action, since: now });
  }

  /** A `start` step waits for the element by itself, so that time is no pause. */
  started(): void {
    const last = this.steps.at(-1);
    if (last?.kind === "act" && last.actions[0]?.verb === "start") this.actedAt = this.lab.now();
  }

  /** Only now is it known how long a terminal spoke. */
  endSpeech(by: string): void {
    this.measureSpeech(by);
    this.speeches.delete(by);
  }

  text(name: string): string {
    this.observe();
    for (const by of this.speeches.keys()) this.measureSpeech(by);
    const outcome = this.full ? [] : this.aftermath(this.lab.now()).filter(({ kind }) => kind === "expect");
    const note = this.disturbance && `# From some point on it expects nothing, since ${this.disturbance}.\n`;
    const scenario = scenarioText({ name, topology: this.topology, steps: [...this.steps, ...outcome] });
    return `# Saved from the console. Replay it with: vgcs run FILE\n${note ?? ""}${scenario}`;
  }

  private measureSpeech(by: string): void {
    const speech = this.speeches.get(by);
    if (!speech) return;
    speech.action.for = Math.min(LONGEST_SPEECH, Math.max(2 * GRAIN, rounded(this.lab.now() - speech.since)));
  }

  /** The steps between the last action and now. */
  private aftermath(now: Millis): StepBody[] {
    if (this.actions === 0) return [];
    const expected: Expected[] = [];
    let reachedAt = this.actedAt;
    let isTimed = true;
    for (const [name, { kind, facts, since }] of this.disturbance ? [] : this.latest) {
      const before = { ...AT_FIRST, ...this.expected.get(name) };
      const changed = Object.entries(facts).filter(
        ([field, value]) => !same(before[field], value) && !(field === "cause" && value === null),
      );
      if (changed.length === 0) continue;
      expected.push({ kind, name, fields: Object.fromEntries(changed) });
      reachedAt = Math.max(reachedAt, since ?? 0);
      isTimed &&= since !== undefined;
    }
    const end = Math.min(now, Math.max(reachedAt, this.busyAt) + AFTER_REST);
    const took = (isTimed ? reachedAt : end) - this.actedAt;
    const within = took < USUAL_PATIENCE / 2 ? USUAL_PATIENCE : Math.ceil(took / 1000) * 1000 + USUAL_PATIENCE;
    const pause = rounded(end - reachedAt);
    return [
      ...(expected.length > 0 ? [{ kind: "expect" as const, expected, within }] : []),
      ...(pause > 0 ? [{ kind: "wait" as const, for: pause }] : []),
    ];
  }
}
