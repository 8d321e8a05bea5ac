/** One reading of what has become of a call's uplink: who has asked on each leg, and what each leg has been told. */
import type { Millis, TraceMessage } from "@vgcs/protocol";
import type { Network } from "./network";
import type { Turn } from "./numbers";
import type { SignalKind } from "./signals";

/** Finished requests and superseded words are kept for messages that cross them, up to this many on a leg. */
const MOST_KEPT = 16;
const MOST_OPEN = 256;

/**
 * - `open`: a BSS or relay is brought into the call
 * - `seat`: a BSS is told that its caller holds the uplink
 * - `join`: a relay is called, and perhaps told the same
 * - `confirm`: a BSS says who its talker is
 * - `connection`: the first message on a talker's connection
 * - `name`: the air shows which connection a turn has
 * - `about`: any other message about the present talker
 * - `busy`, `idle`: a cell shows the uplink as busy, or as free
 */
export type CueKind =
  | Exclude<SignalKind, "askReset">
  | ("open" | "seat" | "join" | "confirm" | "connection" | "name" | "about" | "busy" | "idle");

/** What one message says about the uplink. */
export interface Cue {
  kind: CueKind;
  line: TraceMessage;
  /** Its place among all messages. */
  serial: number;
  upper: string;
  lower: string;
  level: number;
  /** A turn that the message begins, unless it is about another. */
  fresh: Turn;
  /** The turn that the air points to. */
  hint?: Turn;
  /** The turn's number, if the message has it. */
  given?: number;
}

/** What is the same in every reading. */
export interface Setting {
  network: Network;
  anchor: string | undefined;
  /** The anchor's BSSs and relays that have a part in the call if they can be reached. */
  parts: string[];
  /** Whether a BSS or relay is still in the call. */
  has(lower: string): boolean;
  /** The turn of the subscriber who set the call up, if one did. */
  caller: Turn;
  /** The circuits on which relays' subscribers have asked for this call. */
  callerLinks: { relay: string; circuit: number; released?: boolean }[];
}

/** A turn on the leg that asked for it. */
export interface Bid {
  turn: Turn;
  level: number;
  state: "asked" | "accepted" | "refused";
  handover?: boolean;
  /** When the BSS asked for it, if it granted it at once. */
  early?: Millis;
  cell?: string;
  /** At a relay: whether it has gone to the anchor. */
  forwarded?: boolean;
  released?: boolean;
  confirmed?: Millis;
  /** When the upper end refused it, or gave the uplink to another. */
  ended?: Millis;
  aired?: boolean;
}

/** What a leg is told of the uplink. Without a turn, the uplink is free. */
export interface Word {
  turn?: Turn;
  level: number;
  /** Whether the turn is this leg's. */
  own: boolean;
  serial: number;
  t: Millis;
}

export interface Leg {
  upper: string;
  isRelay: boolean;
  /** Whether it follows the uplink, which a relay does from its IAM on. */
  joined: boolean;
  bids: Bid[];
  words: Word[];
  /** Under a relay: the serial of the anchor's latest word that the relay has passed on here. */
  passed: number;
  /** The serial of the latest word that the BSS has shown on the air, and the turns that its cells may be showing. */
  aired: number;
  shown: { turn: Turn; level: number; until?: Millis; cell?: string }[];
}

/** The turn that an MSC has last accepted or announced. */
export interface Holder {
  turn: Turn;
  level: number;
  lower?: string;
  released?: boolean;
}

const isLive = (bid: Bid): boolean => bid.state === "asked" || (!bid.released && bid.ended === undefined);

export class Uplink {
  constructor(
    readonly setting: Setting,
    private readonly legs = new Map<string, Leg>(),
    /** By MSC. `null` once it has said that the uplink is free. */
    readonly holders = new Map<string, Holder | null>(),
  ) {}

  leg({ upper, lower }: Pick<Cue, "upper" | "lower">): Leg {
    return this.legs.get(lower) ?? this.open(upper, lower);
  }

  /** The leg from the anchor to this relay, if that link is seen. */
  above(msc: string): Leg | undefined {
    return this.legs.get(msc);
  }

  below(msc: string): [lower: string, leg: Leg][] {
    return [...this.legs].filter(([, leg]) => leg.upper === msc);
  }

  bidsBelow(msc: string): Bid[] {
    return this.below(msc).flatMap(([, leg]) => leg.bids);
  }

  all(): Iterable<[lower: string, leg: Leg]> {
    return this.legs;
  }

  clone(): Uplink {
    const copies = <T>(items: T[]) => items.map((item) => ({ ...item }));
    const legs = [...this.legs].map(([lower, leg]): [string, Leg] => [
      lower,
      { ...leg, bids: copies(leg.bids), words: [...leg.words], shown: copies(leg.shown) },
    ]);
    return new Uplink(this.setting, new Map(legs), new Map(this.holders));
  }

  /** Equal for readings that no later message can tell apart. */
  signature(): string {
    const legs = [...this.legs.values()].map(({ bids, words, passed }) => [
      bids.filter(isLive).map(({ turn, state, forwarded, released }) => [turn, state, forwarded, released]),
      words.at(-1)?.turn,
      passed,
    ]);
    return JSON.stringify([legs, [...this.holders.values()]]);
  }

  /** Takes the message to be about `turn`. */
  apply(cue: Cue, turn: Turn | undefined): void {
    const { kind, upper, lower, level } = cue;
    if (kind === "open") return void this.open(upper, lower);
    const leg = this.leg(cue);
    if (kind === "join") leg.joined = true;
    if (kind === "free") return this.tell(cue, leg, undefined, false);
    if (kind === "reset") return this.reset(upper);
    if (!turn) return;
    const asked = leg.bids.find((bid) => bid.turn === turn && bid.state === "asked");
    switch (kind) {
      case "seat":
      case "join":
        this.tell(cue, leg, turn, true);
        return this.add(leg, { turn, level, state: "accepted", confirmed: cue.line.t });
      case "request":
        return this.request(cue, leg, turn);
      case "reject":
        return void (asked && Object.assign(asked, { state: "refused", ended: cue.line.t }));
      case "ack":
        this.tell(cue, leg, turn, true, asked?.released);
        return void (asked && (asked.state = "accepted"));
      case "seized":
        return this.tell(cue, leg, turn, false);
      case "release":
        return this.release(cue, leg, turn);
      case "confirm": {
        const bid = leg.bids.findLast((each) => each.turn === turn && each.state !== "refused");
        if (bid) Object.assign(bid, { confirmed: cue.line.t, cell: cue.line.fields.cell });
      }
    }
  }

  private open(upper: string, lower: string): Leg {
    const { network } = this.setting;
    const isRelay = network.roleOf(lower) === "msc";
    // A leg that is opened late is told how things stand, also by a relay that has had no BSS to pass its words to.
    const above = this.above(upper);
    const read = above?.words.findLast(({ t }) => !network.isRecentOn(above.upper, upper, t))?.serial ?? 0;
    const passed = Math.max(read, ...this.below(upper).map(([, other]) => other.passed)) - 1;
    const bids = this.legs.get(lower)?.bids.filter(({ state }) => state === "asked") ?? [];
    for (const bid of bids) bid.ended ??= network.now;
    const leg = { upper, isRelay, joined: !isRelay, bids, words: [], passed, aired: 0, shown: [] };
    this.legs.set(lower, leg);
    return leg;
  }

  private add({ bids }: Leg, bid: Bid): void {
    if (bids.push(bid) <= MOST_KEPT) return;
    const finished = bids.findIndex((each) => !isLive(each));
    if (finished >= 0 || bids.length > MOST_OPEN) bids.splice(Math.max(0, finished), 1);
  }

  private request({ line: { fields, t }, lower, level }: Cue, leg: Leg, turn: Turn): void {
    const handover = fields.handover === true;
    const isEarly = level === 0 && !handover && fields.identity === undefined;
    const cell = typeof fields.cell === "string" ? fields.cell : undefined;
    this.add(leg, { turn, level, state: "asked", handover, early: isEarly ? t : undefined, cell });
    const source = this.bidsBelow(lower).find((bid) => bid.turn === turn && bid.state === "asked" && !bid.forwarded);
    if (source) source.forwarded = true;
  }

  private release({ upper, lower }: Cue, leg: Leg, turn: Turn): void {
    for (const bid of leg.bids) if (bid.turn === turn) bid.released = true;
    const holder = this.holders.get(upper);
    if (holder?.turn === turn && (holder.lower ?? lower) === lower)
      this.holders.set(upper, { ...holder, released: true });
  }

  private reset(msc: string): void {
    const holder = this.holders.get(msc);
    if (holder?.level === 2) this.holders.set(msc, { ...holder, level: 0 });
  }

  private tell(cue: Cue, leg: Leg, turn: Turn | undefined, own: boolean, released?: boolean): void {
    const { upper, lower, level, serial, line } = cue;
    const known = leg.words.at(-1);
    for (const bid of leg.bids) if (bid.state === "accepted") bid.ended ??= line.t;
    if (leg.words.push({ turn, level, own, serial, t: line.t }) > MOST_KEPT) leg.words.shift();
    const holder = this.holders.get(upper);
    // Where links are recorded at their far ends, the end of a turn may show on one after the next turn has on another.
    const isBehind = holder?.lower !== undefined && holder.lower !== lower && known?.turn && known.turn !== holder.turn;
    if (!turn) this.holders.set(upper, isBehind && upper === this.setting.anchor ? holder : null);
    else if (own) this.holders.set(upper, { turn, level, lower, released });
    else if (holder?.turn !== turn || holder.lower === lower) this.holders.set(upper, { turn, level });

    const unread = this.above(upper)?.words.filter((word) => word.serial > leg.passed) ?? [];
    // A new leg begins one word back, which the relay need not repeat if it has read the next.
    const source = (turn ? unread : unread.slice(0, known ? 1 : 2)).find((word) => word.turn === turn);
    // 11.5: a relay announces a request as it forwards it, so that does not show that it has read the answer.
    const isAhead =
      source?.own && !own && this.bidsBelow(upper).some((bid) => bid.turn === turn && bid.state === "asked");
    if (source && !isAhead) leg.passed = source.serial;
  }
}
