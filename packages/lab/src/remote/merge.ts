import {
  decodeFrame,
  type Millis,
  type NetworkPlan,
  type TraceEvent,
  type TraceLine,
  traceMessage,
} from "@vgcs/protocol";
import { type Entry, EntryKind, type Micros } from "@vgcs/runtime";
import { ForeignBroadcasts } from "./foreign-broadcasts";

/** Past this, a silent element no longer holds the trace back. */
const MAX_WAITING = 500_000;

type Item = { stamp: Micros } & ({ from: string; to: string; entry: Entry } | { event: object });

interface Source {
  /** It has reported all that it stamped up to here. */
  upTo: Micros;
  live: boolean;
  /** Its messages as their receivers recorded them, kept until its own report makes them needless. */
  copies: Item[];
  /** What it stamped in this span died with it. */
  lost?: { after: Micros; upTo: Micros };
}

/** Merges the elements' records into one trace, by their logical clocks. A line leaves once none can precede it. */
export class TraceMerger {
  /** The greatest stamp that has come in. */
  private newest: Micros = 0;
  private waiting: Item[] = [];
  private horizon: Micros = 0;
  private lastTime: Millis = 0;
  private readonly lastCopies = new Map<string, Micros>();
  private readonly broadcasts = new ForeignBroadcasts();
  private readonly sources = new Map<string, Source>();

  constructor(
    private readonly plan: NetworkPlan,
    private readonly timeOf: (stamp: Micros) => Millis,
    private readonly emit: (line: TraceLine) => void,
  ) {}

  /** The elements for whose word some line is waiting. */
  laggards(): string[] {
    if (this.waiting.length === 0) return [];
    return [...this.sources].filter(([, { live, upTo }]) => live && upTo < this.newest).map(([name]) => name);
  }

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  /** An element begins to record, with stamps after `stamp`. */
  join(element: string, stamp: Micros): void {
    const lost = this.sources.get(element)?.lost;
    this.sources.set(element, { upTo: stamp, live: true, copies: [], lost: lost && { ...lost, upTo: stamp } });
  }

  /** An element has gone, perhaps with messages sent but not reported. */
  leave(element: string): void {
    const source = this.sources.get(element);
    if (!source?.live) return;
    source.live = false;
    source.lost = { after: source.upTo, upTo: Infinity };
    for (const copy of source.copies.splice(0)) this.hold(copy);
    this.release();
  }

  /** An event of the runner's own. */
  note(stamp: Micros, event: object): void {
    this.hold({ stamp, event });
    this.release();
  }

  add(element: string, peers: readonly string[], upTo: Micros, entries: readonly Entry[]): void {
    const source = this.sources.get(element);
    if (!source) return;
    for (const entry of entries) {
      const { stamp, kind } = entry;
      const peer = peers[entry.peer] ?? "";
      if (kind === EntryKind.sent) this.hold({ stamp, from: element, to: peer, entry });
      else if (kind === EntryKind.fromForeign) this.hold({ stamp, from: peer, to: element, entry });
      else if (kind === EntryKind.copy) this.addCopy(peer, element, entry);
      else this.hold({ stamp, event: JSON.parse(Buffer.from(entry.bytes).toString()) as object });
    }
    source.upTo = Math.max(source.upTo, upTo);
    if (source.copies.length > 0) source.copies = source.copies.filter(({ stamp }) => stamp > upTo);
    this.release();
  }

  private addCopy(from: string, to: string, entry: Entry): void {
    const { stamp } = entry;
    const sender = this.sources.get(from);
    if (!sender) return;
    if (sender.lost && stamp > sender.lost.after && stamp <= sender.lost.upTo) this.hold({ stamp, from, to, entry });
    else if (stamp > sender.upTo && sender.copies.length < MAX_WAITING) sender.copies.push({ stamp, from, to, entry });
  }

  private hold(item: Item): void {
    this.waiting.push(item);
    this.newest = Math.max(this.newest, item.stamp);
    // One that comes late, from a dead sender, is due at once.
    if (item.stamp <= this.horizon) this.horizon = 0;
  }

  private release(): void {
    let horizon = this.newest;
    if (this.waiting.length < MAX_WAITING) {
      for (const { live, upTo } of this.sources.values()) if (live && upTo < horizon) horizon = upTo;
    }
    if (horizon <= this.horizon) return;
    this.horizon = horizon;
    const due = this.waiting.filter(({ stamp }) => stamp <= horizon).sort((a, b) => a.stamp - b.stamp);
    this.waiting = this.waiting.filter(({ stamp }) => stamp > horizon);
    for (const item of due) {
      if (this.repeats(item)) continue;
      const line = this.lineOf(item, (this.lastTime = Math.max(this.lastTime, this.timeOf(item.stamp))));
      if (line) this.emit(line);
    }
  }

  /** Each fleet keeps a copy of a dead BSS's last broadcasts, under one stamp. */
  private repeats(item: Item): boolean {
    if ("event" in item || item.entry.kind !== EntryKind.copy) return false;
    const repeated = this.lastCopies.get(item.from) === item.stamp;
    this.lastCopies.set(item.from, item.stamp);
    return repeated;
  }

  private lineOf(item: Item, t: Millis): TraceLine | undefined {
    if ("event" in item) return { t, ...item.event } as TraceEvent;
    const { from, to, entry } = item;
    const { message, air } = decodeFrame(entry.bytes);
    const fromFleet = this.plan.elements[from]?.provisioning.role === "fleet";
    const line = message && traceMessage(t, from, to, { message, air, ciphered: entry.ciphered }, fromFleet);
    const isBroadcast = entry.kind === EntryKind.fromForeign && air && air.station === undefined && !fromFleet;
    return line && isBroadcast && this.broadcasts.isCopy(to, line) ? undefined : line;
  }
}
