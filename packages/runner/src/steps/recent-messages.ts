/** The part of the trace, and the event records, that expectations and failure reports look at. */
import { CircuitCalls } from "@vgcs/correlator";
import type { EventRecord } from "@vgcs/element";
import {
  isPeriodic,
  isTraceMessage,
  type Millis,
  type TraceEvent,
  type TraceLine,
  type TraceMessage,
} from "@vgcs/protocol";

const MOST_SINCE_ACTION = 1_000_000;
const MOST_REMEMBERED = 2_000;
const SHOWN = 8;
const UPLINK_STATE = /^UPLINK_(FREE|BUSY|SEIZED_COMMAND|RELEASE_COMMAND)$/;

/** Messages of one stream replace each other, as those that tell the uplink's state do. */
const streamOf = ({ from, to, call, message }: TraceMessage) =>
  [from, to, call, message.replace(UPLINK_STATE, "UPLINK")].join(" ");
const contentOf = ({ message, fields }: TraceMessage) => message + JSON.stringify({ ...fields, serial: undefined });

export interface WrittenRecord {
  t: Millis;
  element: string;
  record: EventRecord;
}

export class RecentMessages {
  /** When the last action was handed over. */
  actionAt: Millis = 0;
  /** The event records since then. */
  records: WrittenRecord[] = [];
  /** The messages since the last action began. */
  sinceAction: TraceMessage[] = [];
  /** Whether there were too many of them to keep. */
  overflowed = false;
  total = 0;
  private readonly circuits = new CircuitCalls();
  private latest: TraceMessage[] = [];
  /** An action's step whose mark has not come yet. Until then, lines are older than the action. */
  private awaited?: number;

  actionBegins(step: number): void {
    this.awaited = step;
    this.sinceAction = [];
    this.overflowed = false;
  }

  actionHandedOver(t: Millis): void {
    this.actionAt = t;
    this.records = [];
  }

  addRecord(written: WrittenRecord): void {
    if (written.t < this.actionAt) return;
    if (this.records.length < MOST_SINCE_ACTION) this.records.push(written);
    else this.overflowed = true;
  }

  add(line: TraceLine): void {
    if (!isTraceMessage(line)) {
      if (line.event === "step" && line.index === this.awaited) this.awaited = undefined;
      if (line.event === "dropped" && this.awaited === undefined) this.addDrop(line);
      return;
    }
    const named = this.circuits.named(line);
    this.total++;
    if (this.latest.push(line) >= 2 * MOST_REMEMBERED) this.latest = this.latest.slice(MOST_REMEMBERED);
    if (this.awaited !== undefined) return;
    if (this.sinceAction.length < MOST_SINCE_ACTION) this.sinceAction.push(named);
    else this.overflowed = true;
  }

  newest(fits: (line: TraceMessage) => boolean): TraceMessage | undefined {
    return this.latest.findLast(fits);
  }

  /** Whether its sender has said the same before, and nothing else of that kind since. */
  isRepeat(sent: TraceMessage): boolean {
    const stream = this.latest.filter((line) => streamOf(line) === streamOf(sent));
    const former = stream[stream.findIndex(({ fields }) => fields === sent.fields) - 1];
    return former !== undefined && contentOf(former) === contentOf(sent);
  }

  /** The last few of those that `concern` someone. A periodic message stands once, where it last changed. */
  last(concern: (line: TraceMessage) => boolean): TraceMessage[] {
    const previous = new Map<string, string>();
    const isNews = (line: TraceMessage) => {
      if (!isPeriodic(line)) return true;
      const [stream, content] = [streamOf(line), contentOf(line)];
      return previous.get(stream) !== content && Boolean(previous.set(stream, content));
    };
    return this.latest.filter(concern).filter(isNews).slice(-SHOWN);
  }

  /** A scenario expects a drop as it does an event record. */
  private addDrop({ t, element, reason }: TraceEvent): void {
    const record = { record: "dropped", reason: String(reason) };
    this.addRecord({ t: Math.max(t, this.actionAt), element: String(element), record });
  }
}
