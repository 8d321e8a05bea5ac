/** Tells the presses and turns that the network failed from those that lost to another talker, as they must. */
import type { UserCause } from "@vgcs/element";
import type { Millis, Reference } from "@vgcs/protocol";
import type { Turn } from "../figures/press";
import type { Member } from "../population";
import type { Closed } from "./ledger";
import { GRACE, type Setting } from "./source";

/** A press that was denied as if somebody had the uplink. */
interface Denial {
  call: Reference;
  due: Millis;
  answeredAt: Millis;
}

/** Stands for the call of a talker who may be in any of several. */
const ANY_CALL = "";

const isContention = (cause?: UserCause): boolean => cause === "busy" || cause === "preempted";

export class PressLosses {
  /** For each call, the seconds in which somebody had its uplink. */
  private readonly held = new Map<Reference, Set<number>>();
  private readonly turns = new Set<{ turn: Turn; due: Millis; mobile: Member; call: Reference; seenUntil: Millis }>();
  /** No talker is known for these yet, but its signals may be still to come. */
  private readonly doubts = new Set<Denial>();

  constructor(private readonly setting: Setting) {
    // The caller has only just given up its turn.
    this.hold(ANY_CALL, setting.start, setting.start);
  }

  add(mobile: Member, outcome: Closed): void {
    const { result, due, turn, cause, answeredAt = due, settledAt = answeredAt } = outcome;
    const { losses } = this.setting.tally;
    const call = outcome.call ?? (mobile.strays ? ANY_CALL : mobile.call.reference);
    losses.offer("unanswered", due);
    losses.offer("refused", due);
    if (outcome.accepted) this.hold(call, due, settledAt);
    if (result === "unanswered") losses.lose("unanswered", due, "noAnswer");
    else if (result === "granted" && turn) this.turns.add({ turn, due, mobile, call, seenUntil: turn.from });
    else if (outcome.congestion) losses.lose("refused", due, "congestion");
    else if (cause && !isContention(cause)) {
      if (!this.hasStrayed(mobile, cause)) losses.lose("refused", due, cause);
    } else if (!mobile.strays && (cause ?? turn)) {
      const denial = { call, due, answeredAt: Math.max(answeredAt, settledAt) };
      if (!this.hadTalker(denial)) this.doubts.add(denial);
    }
  }

  /** Every press that was due before `since` has been added. */
  expire(since: Millis, now: Millis): void {
    const { losses } = this.setting.tally;
    for (const entry of this.turns) {
      const { turn, due, mobile, call } = entry;
      this.hold(call, entry.seenUntil, turn.to ?? now);
      entry.seenUntil = now;
      if (turn.to === undefined && since !== Infinity) continue;
      this.turns.delete(entry);
      losses.offer("cutOff", due);
      if (turn.cause && !turn.preempted && !this.hasStrayed(mobile, turn.cause)) losses.lose("cutOff", due, turn.cause);
    }
    for (const denial of this.doubts) {
      if (this.hadTalker(denial)) this.doubts.delete(denial);
      else if (denial.answeredAt + GRACE < since) {
        this.doubts.delete(denial);
        losses.lose("refused", denial.due, "busyWithoutTalker");
      }
    }
  }

  /** While its own call goes on, the mobile has been in another, which ended or in which it lacks the right. */
  private hasStrayed({ strays, call }: Member, cause: UserCause): boolean {
    return (
      strays && ["noSuchCall", "released", "notAuthorized"].includes(cause) && this.setting.statusOf(call) !== "none"
    );
  }

  private hold(call: Reference, from: Millis, to: Millis): void {
    const seconds = this.held.get(call) ?? new Set();
    for (let second = Math.floor(from / 1000); second * 1000 <= to; second++) seconds.add(second);
    this.held.set(call, seconds);
  }

  private hadTalker({ call, due, answeredAt }: Denial): boolean {
    const [own, any] = [this.held.get(call), this.held.get(ANY_CALL)];
    for (let second = Math.floor((due - GRACE) / 1000); second * 1000 <= answeredAt + GRACE; second++) {
      if (own?.has(second) || any?.has(second)) return true;
    }
    return false;
  }
}
