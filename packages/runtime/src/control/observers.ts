import type { TraceValue } from "@vgcs/protocol";
import { LabClock } from "./clock";
import { type Entry, EntryKind, type Interest, type Mishap, type Notice } from "./messages";
import type { Session } from "./session";

/** All runners that are connected to an element. With none, observation costs nothing. */
export class Observers {
  readonly clock = new LabClock();
  readonly sessions = new Set<Session>();
  /** The runner that has claimed the element. */
  holder?: Session;
  /** Called after each event, before any runner hears of it. */
  onEvent?: () => void;

  wants(what: keyof Interest): boolean {
    for (const session of this.sessions) if (session.interest[what]) return true;
    return false;
  }

  tell(notice: Extract<Notice, { kind: keyof Interest }>): void {
    for (const session of this.sessions) if (session.interest[notice.kind]) session.tell(notice);
  }

  mishap(mishap: Mishap): void {
    for (const session of this.sessions) session.insist(mishap);
  }

  trace(entry: Entry, part: "trace" | "radio" = "trace"): void {
    for (const session of this.sessions) if (session.interest[part]) session.trace(entry);
  }

  traceEvent(event: Record<string, TraceValue>): void {
    if (!this.wants("trace")) return;
    const bytes = Buffer.from(JSON.stringify(event));
    this.trace({ stamp: this.clock.stamp(), kind: EntryKind.event, peer: 0, ciphered: false, bytes });
  }

  afterEvent(): void {
    this.onEvent?.();
    for (const session of this.sessions) session.afterEvent();
  }
}
