/** Messages that an element owes. One is missing if it has not come when traffic settles, or after a long time. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import type { RuleName } from "../catalogue";
import type { Line } from "../fields";
import type { Judge, Proof } from "../judge";
import type { Paths } from "./paths";

/** Longer than any timer with which an element waits for another. */
const OVERDUE: Millis = 60_000;
/** Less than the lull that counts as settled. What is younger was set off by a timer as the trace ended. */
export const FRESH: Millis = 150;

export interface OwedMessage {
  rule: RuleName;
  /** The message that calls for another. */
  cause: Line;
  /** The ends of the link on which it travelled, if they are not its `from` and `to`. The receiver owes. */
  from?: string;
  to?: string;
  /** Where the message that is owed must go, if not back. */
  onward?: string;
  /** Whether the message that is owed goes on the air. */
  onAir?: boolean;
  /** Whether it is missing however late in the trace its cause stands, since no timer can have set that off. */
  atOnce?: boolean;
  /** How long a procedure of the debtor's own, such as paging, may hold it back without a message. */
  patience?: Millis;
  deed: string;
  proof?: Proof;
  /** The subscriber or short message that it is about. */
  subject?: string;
  /** Asked only when the message is missing. */
  excused?(): boolean;
}

type Debt = OwedMessage & { position: number; isSeen: boolean };

export class OwedMessages {
  private readonly open = new RecentMap<string, Debt>(100_000);
  /** The runner writes no message after `settled`, so no timer accounts for one that stands there. */
  private settledAt = Infinity;
  private nextSweep: Millis = OVERDUE;

  constructor(
    private readonly judge: Judge,
    private readonly paths: Paths,
  ) {
    judge.onEvent("settled", () => (this.settledAt = judge.position));
    judge.atRest(() => this.collect(FRESH + paths.lag(), true));
  }

  /** Nothing can be missed on a link that the trace has not been seen to show. */
  owe(key: string, message: OwedMessage): void {
    const { cause, from = cause.from, to = cause.to, onward = from } = message;
    const isSeen = this.paths.traces(to, onward);
    if (isSeen) this.judge.judged(message.rule);
    this.open.set(key, { ...message, position: this.judge.position, isSeen });
  }

  received(key: string): void {
    const debt = this.open.get(key);
    if (debt && !debt.isSeen) this.judge.judged(debt.rule);
    this.open.delete(key);
  }

  /** Whether what happened at `later` may have crossed what was sent at `earlier`, or come before it was dealt with. */
  mayCross(earlier: Millis, later: Millis | undefined): boolean {
    return (
      later !== undefined &&
      (later - earlier <= this.judge.slack + this.judge.air.delay || this.paths.disturbedSince(earlier))
    );
  }

  sweep(): void {
    const { now, header } = this.judge;
    if (now < this.nextSweep) return;
    this.nextSweep = now + OVERDUE / 4;
    if (!this.paths.inDoubt()) this.collect(OVERDUE + header.network.timers.txx + 10 * this.paths.lag());
  }

  private collect(age: Millis, isLast = false): void {
    const { judge, paths } = this;
    const missing: Debt[] = [];
    /** By element, the position of the latest debt to it that is not paid. */
    const waiting = new Map<string, number>();
    for (const [key, message] of this.open.entries()) {
      const { cause, from = cause.from, to = cause.to, onward, position, patience = 0 } = message;
      const isDue = isLast && (message.atOnce === true || (position > this.settledAt && patience === 0));
      if (!isDue && judge.now - cause.t < age + patience + (message.onAir ? judge.air.delay : 0)) continue;
      if (!judge.isTrial) this.open.delete(key);
      const isIntact = paths.intact(from, to, position) && (!onward || paths.intact(to, onward, position));
      if (!message.isSeen || !isIntact || message.excused?.()) continue;
      missing.push(message);
      waiting.set(onward ?? from, Math.max(position, waiting.get(onward ?? from) ?? 0));
    }
    for (const { rule, cause, to = cause.to, deed, proof = [], subject, position } of missing) {
      // An element that has since been kept waiting by another is not the first at fault.
      if ((waiting.get(to) ?? 0) <= position) judge.report(rule, to, deed, [...proof, cause], subject);
    }
  }
}
