/** One instance of a call, from its set-up to its end, as its messages tell it. */
import { type Millis, RecentMap, type Reference, type TracedCall } from "@vgcs/protocol";
import type { Line } from "../fields";

/** A turn that is asked for or announced. A line that was added to a trace may lack the number. */
export interface Claim {
  turn: number | undefined;
  level: number;
  line: Line;
}

/** The latest word from above on the uplink. `own`: the talker is on this leg. */
export type Word = ({ state: "free"; line?: Line } | ({ state: "busy"; own: boolean } & Claim)) & {
  /** When another word took its place. */
  until?: Millis;
  successor?: Line;
};

export interface Request extends Claim {
  afterRelease?: Line;
}

/** A call's branch from an MSC to one of its BSSs, or from the anchor to a relay. */
export class Leg {
  /** Requests without an answer, oldest first. */
  readonly asked: Request[] = [];
  /** Of the IAM to a relay. */
  circuit?: number;
  /** Turns that the lower end has given up. */
  readonly released = new RecentMap<number | undefined, Line>(64);
  word: Word = { state: "free" };
  emergency: { on: boolean; line?: Line } = { on: false };
  /** Whether uplink signalling flows: to a relay, only from the IAM on. */
  joined: boolean;
  /** When the upper end let go of it, and its message if there was one. */
  closed?: { t: Millis; line?: Line };
  /** When the lower end left it. */
  left?: Millis;

  constructor(
    readonly kind: "bss" | "relay",
    readonly opened: Line,
    readonly position: number,
    /** Whether the call has had a leg to this element before. */
    readonly reopened: boolean,
  ) {
    this.joined = kind === "bss";
  }

  get upper(): string {
    return this.opened.from;
  }

  get lower(): string {
    return this.opened.to;
  }

  /** When either end was done with it. */
  get over(): Millis | undefined {
    return this.closed?.t ?? this.left;
  }

  /** An answer without a turn is taken for the oldest request's. */
  request(turn: number | undefined): Request | undefined {
    return this.asked.find((claim) => turn === undefined || claim.turn === turn);
  }

  tell(word: Word & { line: Line }): void {
    this.word.until = word.line.t;
    this.word.successor = word.line;
    this.word = word;
  }

  /** Whether this turn is accepted on this leg, and not yet released. */
  holds(turn: number | undefined): boolean {
    const word = this.belief();
    return word.state === "busy" && word.own && word.turn === turn;
  }

  /** What the lower end holds true once it has read all that was sent to it. */
  belief(): Word {
    const release = this.word.state === "busy" && this.word.own && this.released.get(this.word.turn);
    return release ? { state: "free", line: release } : this.word;
  }
}

/** A cell's part in a call. Orders and answers cross, so each end's view is kept apart. */
export interface Cell {
  /** The MSC's request, until it clears the cell. */
  ordered?: Line;
  cleared?: Line;
  /** How many requests the BSS has not yet answered. */
  unanswered: number;
  /** The BSS's result, until it gives the cell up. */
  up?: Line;
  upAt: number;
  gone?: { t: Millis; line?: Line };
  /** Whether the BSS has ever refused or given up the cell unasked. */
  failed?: boolean;
}

export class CallInstance {
  /** By the name of the lower end. */
  readonly legs = new Map<string, Leg>();
  readonly cells = new Map<string, Cell>();
  /** Whom the anchor last accepted. `leg` is unknown until the anchor has addressed it. */
  holder?: Claim & { leg?: Leg };
  /** When the anchor was first seen to have ended each turn. */
  readonly past = new RecentMap<number | undefined, Millis>(256);
  /** Releases from anywhere in the call, by turn. */
  readonly released = new RecentMap<number | undefined, Line>(256);
  emergency: { on: boolean; line?: Line } = { on: false };
  /** The turn of the subscriber who set the call up. */
  callerTurn?: number;
  caller?: string;
  established = false;
  /** When the anchor began to release it, or died. */
  ended?: { t: Millis; line?: Line };
  lastChange: Millis;

  constructor(
    readonly reference: Reference,
    readonly call: TracedCall,
    readonly number: number | undefined,
    readonly began: Line,
  ) {
    this.lastChange = began.t;
  }

  /** The legs that an MSC still serves. */
  legsOf(msc: string): Leg[] {
    return [...this.legs.values()].filter((leg) => leg.upper === msc && leg.joined && leg.over === undefined);
  }

  /** The holder, unless its release is on the way or its leg is lost. */
  talker(): CallInstance["holder"] {
    const { holder } = this;
    if (!holder || holder.leg?.over !== undefined) return undefined;
    return (holder.leg ?? this).released.get(holder.turn) ? undefined : holder;
  }
}
