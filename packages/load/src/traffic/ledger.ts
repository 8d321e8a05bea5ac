/** Follows each press from when it is due to its final outcome, by the signals of its fleet and its BSS. */
import type { Signal, TalkerLevel, UserCause } from "@vgcs/element";
import type { Millis, Reference } from "@vgcs/protocol";
import type { Outcome, Turn } from "../figures/press";
import type { Member } from "../population";

type Answer = Extract<Signal, { kind: "press" }> & { t: Millis };
type Settlement = Extract<Signal, { kind: "settled" }> & { t: Millis };

export interface Press {
  mobile: Member;
  /** Where the mobile was when the press was due. */
  cell: string;
  due: Millis;
  priority: TalkerLevel;
  /** False under a foreign BSS, which gives no signals: what the mobile is told is then all that is known. */
  settles: boolean;
  /** Whether the mobile speaks if it is granted. */
  speaks: boolean;
}

interface Entry {
  press: Press;
  takenAt?: Millis;
  answer?: Answer;
  /** Its request references that the BSS has not settled. */
  accesses: number[];
  settlement?: Settlement;
  turn?: Turn;
}

/** One mobile's business. */
interface Account {
  /** Handed over, and not yet taken by the fleet. */
  handed: Entry[];
  /** Sent or about to be, and not yet answered. */
  current?: Entry;
  talking?: Entry;
  unsettled: Set<Entry>;
  /** The BSS's signal can overtake the fleet's. */
  early: Settlement[];
}

/** The call is known only if the BSS named it. */
export type Closed = Omit<Outcome, "call" | "msc" | "kind"> & { call?: Reference };

export interface LedgerEvents {
  granted(press: Press, turn: Turn): void;
  closed(press: Press, outcome: Closed): void;
}

export class Ledger {
  /** How many presses the fleets have not yet taken. */
  untaken = 0;
  /** In the order in which they were due. */
  private readonly open = new Set<Entry>();
  private readonly accounts = new Map<string, Account>();

  constructor(private readonly events: LedgerEvents) {}

  get size(): number {
    return this.open.size;
  }

  /** When the oldest press without a final outcome was due. */
  get oldest(): Millis {
    const [entry] = this.open;
    return entry?.press.due ?? Infinity;
  }

  /** Whether some outcome is in doubt. A denied press may wait for a settlement in vain: its access can be lost. */
  get undecided(): boolean {
    for (const { answer } of this.open) if (answer?.outcome !== "denied") return true;
    return false;
  }

  enter(press: Press): void {
    const entry = { press, accesses: [] };
    const account: Account = this.accounts.get(press.mobile.name) ?? { handed: [], unsettled: new Set(), early: [] };
    this.accounts.set(press.mobile.name, account);
    account.handed.push(entry);
    this.open.add(entry);
    this.untaken++;
  }

  signal(t: Millis, signal: Signal): void {
    if (!("by" in signal)) return;
    const account = this.accounts.get(signal.by);
    if (!account) return;
    if (signal.kind === "pressed") account.current = this.take(account, t);
    else if (signal.kind === "requested") this.requested(account, t, signal.access);
    else if (signal.kind === "press") this.answered(account, { ...signal, t });
    else if (signal.kind === "settled") this.settled(account, { ...signal, t });
    else if (signal.kind === "turnEnded") this.turnEnded(account, t, signal.cause);
    this.tidy(signal.by, account);
  }

  /** Closes the presses that the fleets took before `since`; with Infinity, all. */
  expire(since: Millis): void {
    for (const entry of this.open) {
      if (entry.press.due >= since) return;
      if (since !== Infinity && (entry.takenAt ?? Infinity) >= since) continue;
      const { name } = entry.press.mobile;
      const account = this.accounts.get(name);
      this.close(entry, account);
      if (account) this.tidy(name, account);
    }
  }

  private take(account: Account, t: Millis): Entry | undefined {
    const entry = account.handed.shift();
    if (!entry) return undefined;
    entry.takenAt = t;
    this.untaken--;
    return entry;
  }

  private requested(account: Account, t: Millis, access: number): void {
    const entry = (account.current ??= this.take(account, t));
    if (!entry?.press.settles || !this.open.has(entry)) return;
    entry.accesses.push(access);
    account.unsettled.add(entry);
    const index = account.early.findIndex((settlement) => settlement.access === access);
    if (index >= 0) for (const settlement of account.early.splice(index, 1)) this.settled(account, settlement);
  }

  private answered(account: Account, answer: Answer): void {
    const { t } = answer;
    // A second press is denied at once, and so is answered before the one that is under way.
    const isSecond = answer.local && account.handed.length > 0;
    const entry = isSecond || !account.current ? this.take(account, t) : account.current;
    if (!entry) return;
    if (entry === account.current) account.current = undefined;
    entry.answer = answer;
    if (answer.outcome === "granted") {
      entry.turn = { from: t, preempted: false };
      account.talking = entry;
      this.events.granted(entry.press, entry.turn);
    }
    this.closeIfFinal(entry, account);
  }

  private settled(account: Account, settlement: Settlement): void {
    for (const entry of account.unsettled) {
      const index = entry.accesses.indexOf(settlement.access);
      // A mobile that has missed a refusal asks again under the same reference, and may then be accepted.
      if (index < 0 && entry.settlement?.access !== settlement.access) continue;
      if (index >= 0) entry.accesses.splice(index, 1);
      if (!entry.settlement?.accepted) entry.settlement = settlement;
      return this.closeIfFinal(entry, account);
    }
    if (account.current || account.handed.length > 0) account.early.push(settlement);
  }

  private turnEnded(account: Account, t: Millis, cause?: UserCause): void {
    const entry = account.talking;
    if (!entry?.turn) return;
    account.talking = undefined;
    entry.turn.to = t;
    entry.turn.preempted = cause === "preempted";
    entry.turn.cause = cause;
    this.closeIfFinal(entry, account);
  }

  private closeIfFinal(entry: Entry, account: Account): void {
    const { answer, accesses, settlement, turn } = entry;
    if (!answer) return;
    // After an early grant that was not confirmed, the end of the turn tells the cause.
    if (settlement?.accepted || (accesses.length === 0 && (!turn || turn.to !== undefined))) this.close(entry, account);
  }

  private close(entry: Entry, account: Account | undefined): void {
    if (!this.open.delete(entry)) return;
    account?.unsettled.delete(entry);
    const { press, takenAt, answer, settlement, turn } = entry;
    this.events.closed(press, {
      result: resultOf(entry),
      local: answer?.local ?? false,
      congestion: [answer?.cause, settlement?.cause, turn?.cause].includes("congestion"),
      cause: answer?.cause ?? turn?.cause,
      accepted: settlement?.accepted ?? false,
      priority: press.priority,
      call: settlement?.call,
      due: press.due,
      takenAt,
      answeredAt: answer?.t,
      settledAt: settlement?.t,
      turn,
    });
  }

  private tidy(name: string, { handed, current, talking, unsettled }: Account): void {
    if (handed.length === 0 && !current && !talking && unsettled.size === 0) this.accounts.delete(name);
  }
}

function resultOf({ press, answer, settlement, turn }: Entry): Outcome["result"] {
  const endCause = turn?.cause;
  if (!answer || answer.outcome === "unanswered") return "unanswered";
  if (answer.outcome !== "granted") return "denied";
  if (settlement) return settlement.accepted ? "granted" : "denied";
  if (endCause === "busy" || endCause === "notAuthorized" || endCause === "congestion") return "denied";
  return press.settles ? "unanswered" : "granted";
}
