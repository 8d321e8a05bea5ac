import type { View } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { WebSocket } from "ws";
import type { LabClock } from "./clock";
import { encodeReport, type Entry, EntryKind, entrySize, type Interest, type Notice, type Readiness } from "./messages";

/** How long trace entries gather before they are sent. */
const GATHER: Millis = 20;
const FULL_REPORT = 256 * 1024;
/** A runner that is this far behind misses what happens until it has caught up. The element never waits for it. */
const MAX_UNREAD = 32 * 1024 * 1024;
/** Up to this many views are compared after every event; more, only as often as takes a tenth of the time. */
const FEW_VIEWS = 16;

export interface Observed {
  view(subject: string): View | undefined;
  /** The same object for as long as nothing in it changes. */
  readiness(): Readiness;
}

/** What one runner is told. */
export class Session {
  interest: Interest = { trace: false, radio: false, signal: false, record: false, log: false, transition: false };
  private notices: Notice[] = [];
  private entries: Entry[] = [];
  private octets = 0;
  private missed = 0;
  /** The JSON of each watched view, as last told. */
  private readonly views = new Map<string, string | undefined>();
  private readiness?: Readiness;
  private nextComparison: Millis = 0;
  private stale = false;
  private soon = false;
  private later?: NodeJS.Timeout;

  constructor(
    private readonly ws: WebSocket,
    private readonly element: string,
    private readonly clock: LabClock,
    private readonly observed: Observed,
  ) {}

  watch(add: readonly string[], remove: readonly string[]): void {
    for (const subject of remove) this.views.delete(subject);
    for (const subject of add) this.views.set(subject, undefined);
  }

  trace(entry: Entry): void {
    if (this.isBehind()) return;
    this.entries.push(entry);
    this.octets += entrySize(entry);
    if (this.octets >= FULL_REPORT) this.reportSoon();
    else this.reportLater();
  }

  tell(notice: Notice): void {
    if (!this.isBehind()) this.insist(notice);
  }

  /** Tells even a runner that is behind, since the notice decides its verdict. */
  insist(notice: Notice): void {
    this.notices.push(notice);
    this.reportSoon();
  }

  /** The views and readiness that go with a reply are current. */
  reply(id: number, outcome: { result: unknown } | { error: string }): void {
    this.compare();
    this.notices.push({ kind: "reply", id, ...outcome });
    this.reportSoon();
  }

  afterEvent(): void {
    if (this.views.size <= FEW_VIEWS && this.ws.bufferedAmount < FULL_REPORT) return this.compare();
    this.stale = true;
    this.reportLater();
  }

  private isBehind(): boolean {
    if (this.ws.bufferedAmount < MAX_UNREAD) return false;
    this.missed++;
    this.reportLater();
    return true;
  }

  private compare(): void {
    this.stale = false;
    const told = this.notices.length;
    const readiness = this.observed.readiness();
    if (readiness !== this.readiness) this.notices.push({ kind: "readiness", readiness });
    this.readiness = readiness;
    for (const [subject, before] of this.views) {
      const json = JSON.stringify(this.observed.view(subject)) as string | undefined;
      if (json === before) continue;
      this.views.set(subject, json);
      // A copy, since the element may change its own before the report leaves.
      const view = json === undefined ? undefined : (JSON.parse(json) as View);
      this.notices.push({ kind: "view", at: this.clock.now(), subject, view });
    }
    if (this.notices.length > told) this.reportSoon();
  }

  private reportSoon(): void {
    if (this.soon) return;
    this.soon = true;
    setImmediate(() => this.report());
  }

  private reportLater(): void {
    if (this.ws.readyState === this.ws.OPEN) this.later ??= setTimeout(() => this.reportSoon(), GATHER).unref();
  }

  private report(): void {
    clearTimeout(this.later);
    this.later = undefined;
    const keepsUp = this.ws.bufferedAmount < FULL_REPORT;
    const began = performance.now();
    if (this.stale && keepsUp && began >= this.nextComparison) {
      this.compare();
      this.nextComparison = began + 10 * (performance.now() - began);
    }
    if (this.missed > 0 && keepsUp) {
      const bytes = Buffer.from(JSON.stringify({ event: "gap", element: this.element, missed: this.missed }));
      this.entries.push({ stamp: this.clock.stamp(), kind: EntryKind.event, peer: 0, ciphered: false, bytes });
      this.missed = 0;
    }
    this.soon = false;
    if (this.stale || this.missed > 0) this.reportLater();
    if (this.notices.length === 0 && this.entries.length === 0) return;
    this.ws.send(encodeReport({ upTo: this.clock.stamp(), notices: this.notices }, this.entries));
    [this.notices, this.entries, this.octets] = [[], [], 0];
  }
}
