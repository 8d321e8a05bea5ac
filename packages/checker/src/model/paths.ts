/** Which paths have failed, and when. This is all that the checker takes from faults and link events. */
import type { Millis, Role, TracedCall, TraceEvent } from "@vgcs/protocol";
import { entry, pair } from "../fields";
import type { Judge } from "../judge";
import type { Sight } from "../sight";

/** Told that `element` has dropped what it had with `peer` or, without one, all that it had. */
type Forgetting = (element: string, peer?: string) => void;

export class Paths {
  /** The position of the latest failure of each element and link. */
  private readonly failedAt = new Map<string, number>();
  private readonly dead = new Set<string>();
  private readonly cut = new Set<string>();
  /** `element peer` for each end that has seen its link go down, and not yet come up. */
  private readonly down = new Set<string>();
  /** What each delayed or lossy link adds to a message's way. */
  private readonly lags = new Map<string, Millis>();
  /** The most that each link has ever added. */
  private readonly peaks = new Map<string, Millis>();
  readonly failedCells = new Set<string>();
  /** When each cell that has been out of service came back, or infinity. */
  private readonly servingSince = new Map<string | undefined, Millis>();
  private readonly killedAt = new Map<string, Millis>();
  private disturbedUntil: Millis = -Infinity;
  private lastFailure: Millis = -Infinity;
  private lastOutage: Millis = -Infinity;
  private isAllHeard = false;
  private readonly areas = new Map<TracedCall, Set<string | undefined>>();
  private readonly forgetting: Forgetting[] = [];

  constructor(
    private readonly judge: Judge,
    private readonly sight?: Sight,
  ) {
    judge.onEvent("kill", ({ element }) => this.onKill(String(element)));
    judge.onEvent("start", ({ element }) => {
      if (this.dead.delete(String(element))) this.fail(String(element));
    });
    judge.onEvent("linkDown", ({ element, peer }) => this.onDown(String(element), String(peer)));
    judge.onEvent("linkUp", ({ element, peer }) => {
      // What was to be sent until now has been dropped.
      if (this.down.delete(`${element} ${peer}`)) this.fail(`${element}>${peer}`);
    });
    judge.onEvent(["cut", "heal", "delay", "loss"], (event) => this.onLinkFault(event));
    judge.onEvent("failCell", ({ cell }) => this.failedCells.add(String(cell)));
    judge.onEvent(
      "restoreCell",
      ({ t, cell }) => this.failedCells.delete(String(cell)) && this.servingSince.set(String(cell), t),
    );
    judge.on("SYSTEM_INFORMATION", ({ t, to, fields }) => {
      if (!judge.bssOf(to) || (fields.inService && this.servingSince.get(to) !== Infinity)) return;
      this.servingSince.set(to, fields.inService ? t : Infinity);
    });
  }

  onForget(listener: Forgetting): void {
    this.forgetting.push(listener);
  }

  /** Whether messages pass between the two now. */
  works(one: string, other: string): boolean {
    if (this.dead.has(one) || this.dead.has(other) || this.cut.has(pair(one, other))) return false;
    return !this.down.has(`${one} ${other}`) && !this.down.has(`${other} ${one}`);
  }

  /** Whether all that `from` has sent to `to` since the line at `position` arrives, and can be answered. */
  intact(from: string, to: string, position: number): boolean {
    const failed = (place: string) => (this.failedAt.get(place) ?? -1) > position;
    return this.works(from, to) && !failed(from) && !failed(to) && !failed(pair(from, to)) && !failed(`${from}>${to}`);
  }

  /** Whether the trace records the link between two elements, or mobiles. Two foreign ones record nothing. */
  traces(one: string, other: string): boolean {
    return (!this.judge.isForeign(one) || !this.judge.isForeign(other)) && this.sight?.sees(one, other) !== false;
  }

  /** Whether the trace has all that `from` sent to `to`. A killed element does not record its last messages. */
  shows(from: string, to: string): boolean {
    const { judge } = this;
    if (!this.traces(from, to)) return false;
    const isLost = (element: string) =>
      (this.killedAt.get(element) ?? -Infinity) >= judge.now - judge.slack &&
      (this.dead.has(element) || this.lags.size + this.cut.size > 0);
    if (judge.header.on === "virtual" || this.killedAt.size === 0) return true;
    return ![from, to].some((end) => isLost(entry(judge.header.mobiles, end)?.fleet ?? end));
  }

  /** Whether the trace has all that an element has had from its peers of these roles. */
  showsAll(element: string, ...roles: Role[]): boolean {
    return this.judge.peersOf(element, ...roles).every((peer) => this.shows(peer, element));
  }

  /** Whether the trace records a BSS's radio. */
  hears(bss: string): boolean {
    return this.judge.peersOf(bss, "fleet").some((fleet) => this.traces(bss, fleet));
  }

  /** Whether it records all of the radio, from which alone it is known who stands behind a connection. */
  hearsAll(): boolean {
    return (this.isAllHeard ||= Object.entries(this.judge.header.elements).every(
      ([name, { role }]) => role !== "bss" || this.judge.peersOf(name, "fleet").every((it) => this.traces(name, it)),
    ));
  }

  /** Whether it records the links from an MSC to its BSSs in a call's area or, without an MSC, all the call's links. */
  tracesArea(call: TracedCall, only?: string): boolean {
    const { judge } = this;
    const bsss = this.areas.get(call) ?? new Set([...call.cells, ...call.originateFrom].map((it) => judge.bssOf(it)));
    this.areas.set(call, bsss);
    return [...bsss].every((bss = "") => {
      const msc = judge.mscOf(bss) ?? "";
      if (only !== undefined) return msc !== only || this.traces(msc, bss);
      return this.traces(msc, bss) && (msc === call.anchor || this.traces(call.anchor, msc));
    });
  }

  /** Whether a cell has been out of service at any time since then. */
  wasOut(cell: string | undefined, since: Millis): boolean {
    return this.failedCells.has(cell ?? "") || (this.servingSince.get(cell) ?? -Infinity) > since;
  }

  isDead(element: string): boolean {
    return this.dead.has(element);
  }

  /** Whether any message since then may have been held up or lost. */
  disturbedSince(t: Millis): boolean {
    return this.disturbedUntil >= t || this.lags.size + this.cut.size + this.dead.size + this.down.size > 0;
  }

  /** Whether any element or link has failed since then. */
  failedSince(t: Millis): boolean {
    return this.lastFailure >= t;
  }

  /** Whether a cut or a death is so fresh that elements may still be waiting on it. */
  inDoubt(): boolean {
    const { now, header } = this.judge;
    return this.cut.size + this.dead.size > 0 && now < this.lastOutage + header.network.timers.linkLoss;
  }

  /** The most that any link adds to a message's way. */
  lag(): Millis {
    return Math.max(0, ...this.lags.values());
  }

  /** The most that this link has ever added to a message's way. */
  worstLag(one: string, other: string): Millis {
    return this.peaks.get(pair(one, other)) ?? 0;
  }

  /** The same for all links together. A link that is cut may hold a message for ever. */
  worstLags(): Millis {
    return this.cut.size > 0 ? Infinity : [...this.peaks.values()].reduce((sum, lag) => sum + lag, 0);
  }

  private onKill(element: string): void {
    this.dead.add(element);
    this.killedAt.set(element, this.judge.now);
    this.lastOutage = this.judge.now;
    this.fail(element);
    for (const listener of this.forgetting) listener(element);
  }

  private onDown(element: string, peer: string): void {
    this.down.add(`${element} ${peer}`);
    this.fail(pair(element, peer));
    // A foreign element reports nothing, so its peer's view has to stand for its own.
    const isSilent = entry(this.judge.header.elements, peer)?.foreign;
    for (const listener of this.forgetting) {
      listener(element, peer);
      if (isSilent) listener(peer, element);
    }
  }

  private onLinkFault({ verb, between, by, share }: TraceEvent): void {
    if (!Array.isArray(between)) return;
    const link = pair(String(between[0]), String(between[1]));
    const lag = this.lags.get(link) ?? 0;
    const added = verb === "delay" ? Number(by) || 0 : this.judge.header.network.timers.linkLoss;
    this.disturb(lag);
    if (verb !== "heal") this.peaks.set(link, Math.max(added, this.peaks.get(link) ?? 0));
    if (verb === "heal") {
      this.cut.delete(link);
      this.lags.delete(link);
    } else if (verb === "cut" || share === 1) {
      this.cut.add(link);
      this.lastOutage = this.judge.now;
    } else {
      this.lags.set(link, Math.max(lag, added));
    }
  }

  private fail(place: string): void {
    this.failedAt.set(place, this.judge.position);
    this.lastFailure = this.judge.now;
    this.disturb(0);
  }

  private disturb(lingers: Millis): void {
    this.disturbedUntil = Math.max(this.disturbedUntil, this.judge.now + lingers);
  }
}
