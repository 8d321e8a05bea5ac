/** Who is who, and for how long a message may be under way. */
import type { Millis, Reference, Role, TraceEvent } from "@vgcs/protocol";

/** What the correlator must know of a network. A trace's header is one. */
export interface Layout {
  elements: Record<string, { role: Role; msc?: string }>;
  cells: Record<string, { bss: string }>;
  /** An MSC that is not named as a call's anchor is taken for a relay. */
  calls: Record<Reference, { anchor: string; cells: string[] }>;
}

export interface Timing {
  /** More than a message and its answer take on links without a fault. */
  crossing: Millis;
  /** How long after a BSS's decision its message may appear on the air. */
  airDelay?: Millis;
}

/** How long a link that is cut or lossy may hold a message up, and still deliver it. */
const HELD_UP: Millis = 30_000;

const own = <T>(record: Record<string, T>, name: string | undefined): T | undefined =>
  name !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;

export class Network {
  now: Millis = 0;
  /** Whether traffic has settled, so that whatever was due has been sent. */
  settled = false;
  readonly airDelay: Millis;
  private readonly crossing: Millis;
  /** What each faulty link adds to a message's way, and until when. */
  private readonly lags = new Map<string, { lag: Millis; until: Millis }>();

  constructor(
    private readonly layout: Layout,
    { crossing, airDelay = 0 }: Timing,
  ) {
    this.crossing = crossing;
    this.airDelay = airDelay;
  }

  roleOf(element: string): Role | undefined {
    return own(this.layout.elements, element)?.role;
  }

  mscOf(bss: string): string | undefined {
    return own(this.layout.elements, bss)?.msc;
  }

  anchorOf(call: Reference | undefined): string | undefined {
    return own(this.layout.calls, call)?.anchor;
  }

  /** The anchor's BSSs, and the other MSCs, that have cells in the call's area. */
  partsOf(call: Reference): string[] {
    const { anchor, cells = [] } = own(this.layout.calls, call) ?? {};
    const bsss = cells.flatMap((cell) => own(this.layout.cells, cell)?.bss ?? []);
    return [...new Set(bsss.flatMap((bss) => (this.mscOf(bss) === anchor ? bss : (this.mscOf(bss) ?? []))))];
  }

  /** Whether what was sent at `t` may not have been dealt with yet. */
  isRecent(t: Millis, more: Millis = 0): boolean {
    let lags = 0;
    for (const { lag, until } of this.lags.values()) if (until >= t) lags += 2 * lag;
    return this.now - t <= this.crossing + lags + more;
  }

  /** The same for what was sent on one link, which no other link's fault holds up. */
  isRecentOn(one: string, other: string, t: Millis): boolean {
    const fault = this.lags.get([one, other].sort().join(" "));
    return this.now - t <= this.crossing + (fault && fault.until >= t ? 2 * fault.lag : 0);
  }

  onEvent({ event, verb, between, by }: TraceEvent): void {
    if (event === "settled" || event === "action") this.settled = event === "settled";
    if (event !== "action" || !Array.isArray(between)) return;
    const ends = between.map(String).sort();
    if (!ends.every((end) => this.roleOf(end))) return;
    const former = this.lags.get(ends.join(" "));
    const lag = former && former.until >= this.now ? former.lag : 0;
    const fault =
      verb === "heal"
        ? { lag, until: this.now + lag }
        : { lag: Math.max(lag, verb === "delay" ? Number(by) || 0 : HELD_UP), until: Infinity };
    this.lags.set(ends.join(" "), fault);
  }
}
