/** Turns as the radio shows them. A request's reference ties a grant to its mobile, and an identity both to the A interface. */
import { type Millis, RecentMap, type TraceMessage } from "@vgcs/protocol";
import { identityIn, numberIn, type Turn } from "./numbers";

/** One request for the uplink, from the mobile's first burst on. */
interface Attempt {
  turn: Turn;
  began: Millis;
  /** Of an early grant. An UPLINK_REQUEST need not name it (TS 48.008 3.2.1.57). */
  cell?: string;
  /** Whether the BSS has asked its MSC. */
  asked?: boolean;
  /** Whether it has had a grant of any kind, and one that lets the mobile speak. */
  offered?: boolean;
  granted?: boolean;
  /** Whether the BSS has refused it, so that a repeat begins another turn. */
  over?: boolean;
}

interface Mobile {
  /** Its latest requests, as keys of `attempts`, oldest first. */
  accesses: { key: string; withdrawn?: boolean; answered?: boolean; isReset: boolean }[];
  /** The turn in which it last talked or, for a caller, the number of its connection. */
  turn?: Turn | number;
  isTalking?: boolean;
}

const MOST_ACCESSES = 4;
const MOST_HALVES = 64;

export class Air {
  private readonly attempts = new RecentMap<string, Attempt>(5000);
  private readonly mobiles = new RecentMap<string, Mobile>();
  /** By BSS and identity. */
  private readonly named = new RecentMap<string, { mobile: Mobile; key?: string }>();
  /** By call and BSS: the early grants, or the requests for them, whose other half has not been seen. */
  private readonly early = new RecentMap<string, Attempt[]>(5000);
  private guessed?: TraceMessage;

  /** `patience` is how far apart an early grant and its request can be. */
  constructor(
    private readonly newTurn: () => Turn,
    private readonly patience: Millis,
  ) {}

  /** The turn of a message from a mobile, or its number. */
  fromMobile(line: TraceMessage): Turn | number | undefined {
    const { message, from, fields } = line;
    if (message === "UPLINK_ACCESS" && fields.reply) return undefined;
    const mobile = this.mobile(from);
    if (message === "UPLINK_RELEASE") return this.released(line, mobile);
    const key = this.keyOf(line);
    if (message !== "TALKER_INDICATION" && key !== undefined) {
      if (mobile.accesses.at(-1)?.key !== key)
        mobile.accesses = [
          ...mobile.accesses.slice(1 - MOST_ACCESSES),
          { key, isReset: fields.emergencyReset === true },
        ];
    }
    const access = mobile.accesses.at(-1);
    const identity = identityIn(line);
    if (identity !== undefined) this.named.set(`${line.to} ${identity}`, { mobile, key: access?.key });
    if (message === "HANDOVER_ACCESS") return (mobile.turn ??= numberIn(line, "connection"));
    if (message !== "TALKER_INDICATION") return undefined;
    const attempt = this.attempts.get(access?.key ?? "");
    if (!access || !attempt) return this.newTurn();
    if (attempt.granted) Object.assign(mobile, { turn: attempt.turn, isTalking: true });
    access.answered = attempt.granted === true || access.isReset;
    return attempt.turn;
  }

  /** A grant for identifying keeps its own number. If its mobile comes by the RACH instead, the request gets another. */
  grant(line: TraceMessage): Turn | number {
    const key = this.keyOf(line) ?? "";
    let attempt = this.attempts.get(key);
    if (!attempt || attempt.over) {
      // A grant may wait for its frame, or be recorded after the request.
      const ahead = line.fields.identifyOnly ? [] : this.halves(line, line.cell).filter(({ asked }) => asked);
      attempt = ahead[0] ?? this.attempt(line);
      this.attempts.set(key, attempt);
    }
    attempt.offered = true;
    if (line.fields.identifyOnly) return numberIn(line, "turn") ?? attempt.turn;
    attempt.cell = line.cell;
    if (!attempt.asked && !attempt.granted) this.addHalf(line, attempt);
    attempt.granted = true;
    return attempt.turn;
  }

  /** The turn of an UPLINK_RELEASE to a mobile, or its number. */
  dismissed(line: TraceMessage): Turn | number | undefined {
    const mobile = this.mobile(line.to);
    const key = this.keyOf(line);
    const own = mobile.accesses.findLast((access) => access.key.endsWith(` ${line.fields.access}`))?.key ?? key;
    if (own === undefined) {
      const latest = this.attempts.get(mobile.accesses.at(-1)?.key ?? "");
      const isRefusal = line.fields.cause === "userBusy" && latest;
      mobile.isTalking = false;
      return isRefusal ? latest.turn : mobile.turn;
    }
    const attempt = this.attempts.get(own) ?? this.attempts.set(own, this.attempt(line));
    attempt.over = true;
    if (mobile.turn === attempt.turn) mobile.isTalking = false;
    return attempt.turn;
  }

  /** The mobile is told that it is the talker on this connection. */
  seat(name: string, connection: number): void {
    Object.assign(this.mobile(name), { turn: connection, isTalking: true });
  }

  /** The turn in which a mobile last talked. */
  turnOf(name: string): Turn | number | undefined {
    return this.mobiles.get(name)?.turn;
  }

  /** The turn of the request whose reference a broadcast repeats. */
  turnByAccess(line: TraceMessage): Turn | undefined {
    return this.attempts.get(this.keyOf(line) ?? "")?.turn;
  }

  /** The turn of the mobile that a BSS names to its MSC. */
  turnByIdentity(line: TraceMessage): Turn | number | undefined {
    return this.named.get(`${line.from} ${identityIn(line)}`)?.mobile.turn;
  }

  /** The turn of an UPLINK_REQUEST that is not for a handover. */
  requested(line: TraceMessage): Turn {
    const identity = identityIn(line);
    const cell = typeof line.fields.cell === "string" ? line.fields.cell || undefined : undefined;
    const key = this.named.get(`${line.from} ${identity}`)?.key;
    const halves = identity === undefined ? this.halves(line, cell) : [this.attempts.get(key ?? "")];
    const attempt = halves.find((half) => half && !half.asked && !half.over) ?? this.attempt(line);
    if (key !== undefined) this.attempts.set(key, attempt);
    else if (identity === undefined && !attempt.granted) this.addHalf(line, Object.assign(attempt, { cell }));
    attempt.asked = true;
    return attempt.turn;
  }

  /** Whether the turn that was last given for this message is one of several. */
  isGuess(line: TraceMessage): boolean {
    return this.guessed === line;
  }

  private attempt({ t }: TraceMessage): Attempt {
    return { turn: this.newTurn(), began: t };
  }

  /** Those of the sending BSS that may be in `cell`, or in any cell. */
  private halves({ t, call, from }: TraceMessage, cell?: string, most = MOST_ACCESSES): Attempt[] {
    const isHalf = ({ asked, granted, began }: Attempt) => !(asked && granted) && t - began <= this.patience;
    const isThere = (half: Attempt) => cell === undefined || (half.cell ?? cell) === cell;
    return (this.early.get(`${call} ${from}`) ?? []).filter((half) => isHalf(half) && isThere(half)).slice(-most);
  }

  private addHalf(line: TraceMessage, attempt: Attempt): void {
    this.early.set(`${line.call} ${line.from}`, [...this.halves(line, undefined, MOST_HALVES), attempt]);
  }

  /** With a reference it withdraws a request. Without, it ends a turn, or declines a grant that has come too late. */
  private released(line: TraceMessage, mobile: Mobile): Turn | number | undefined {
    const key = this.keyOf(line);
    if (key !== undefined) {
      const access = mobile.accesses.findLast((each) => each.key === key);
      if (access) access.withdrawn = true;
      const attempt = this.attempts.get(key);
      if (attempt) attempt.turn.left = line.t;
      return undefined;
    }
    const isLate = (access: Mobile["accesses"][number]) =>
      !access.answered && access.key.startsWith(`${line.call} ${line.cell} `) && this.attempts.get(access.key)?.offered;
    const mayDecline = line.channel === "group" && line.fields.cause === "normalClearing";
    const grants = mayDecline ? mobile.accesses.filter(isLate) : [];
    const late = grants.findLast(({ withdrawn }) => withdrawn) ?? (mobile.isTalking ? undefined : grants.at(-1));
    if (grants.length + Number(mobile.isTalking === true) > 1) this.guessed = line;
    if (late) late.answered = true;
    else mobile.isTalking = false;
    return late ? this.attempts.get(late.key)?.turn : mobile.turn;
  }

  private mobile(name: string): Mobile {
    return this.mobiles.get(name) ?? this.mobiles.set(name, { accesses: [] });
  }

  private keyOf(line: TraceMessage): string | undefined {
    const access = numberIn(line, "access");
    // A caller, or a talker that was handed over, has the reference 0.
    return !access ? undefined : `${line.call} ${line.cell} ${access}`;
  }
}
