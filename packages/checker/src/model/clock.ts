/**
 * How far a timer may be from its value. A wait that is measured from its cause is never too short by accident, so an
 * early timer is judged closely. On a real clock any process can stall, so a late one is given more room the more
 * stalls the trace shows.
 */
import type { Millis } from "@vgcs/protocol";
import type { RuleName } from "../catalogue";
import type { Judge, Proof } from "../judge";

/** The share of its value by which a timer on a real clock may be early, and late. */
const [EARLY, LATE] = [0.1, 0.3];
const LEAST_ALLOWANCE: Millis = 1000;
/** How many times the worst stall in the trace is added to that. */
const STALLS = 3;
/** The processes of a machine that has stalled wake in any order, so the verdict waits for the others' lines. */
const WAKING: Millis = 5000;

export interface Wait {
  rule: RuleName;
  element: string;
  /** The timer's value, and how long the element has waited. */
  value: Millis;
  took: Millis;
  /** What the radio or a delayed link may have added to that. */
  jitter?: Millis;
  deed(): string;
  proof: Proof;
}

export const inSeconds = (span: Millis): string => `${Number((span / 1000).toFixed(2))} s`;

export class Clock {
  private worstStall: Millis = 0;
  private readonly suspects: (Wait & { t: Millis })[] = [];

  constructor(private readonly judge: Judge) {
    // Processes that are starting are slow, which says nothing about them later.
    judge.onEvent("step", ({ index }) => index === 0 && (this.worstStall = 0));
  }

  /** Notes that something which needs no time has taken this long. */
  stalled(span: Millis): void {
    if (span > this.worstStall) this.worstStall = span;
  }

  /** `took` must count from a message that the element received before it started the timer. */
  isEarly(took: Millis, value: Millis): boolean {
    const { isExact, midway, slack } = this.judge;
    // The hosts of a running lab may have clocks that differ.
    return took < (isExact ? value - 1 : (1 - EARLY) * value - (midway ? slack : 10));
  }

  isLate(took: Millis, value: Millis): boolean {
    const { isExact, slack } = this.judge;
    return took - value > (isExact ? slack : Math.max(LEAST_ALLOWANCE, LATE * value) + STALLS * this.worstStall);
  }

  /** Reports the wait if it is too long. Returns whether it may be. */
  limit(wait: Wait): boolean {
    this.judge.judged(wait.rule);
    if (!this.isLate(wait.took - (wait.jitter ?? 0), wait.value)) return false;
    this.suspects.push({ ...wait, t: this.judge.now });
    this.decide(this.judge.isExact);
    return true;
  }

  /** Gives the verdict on the waits whose time has come, or on all. */
  decide(all = false): void {
    const { judge, suspects } = this;
    while (suspects[0] && (all || judge.now - suspects[0].t > WAKING)) {
      const [{ rule, element, value, took, jitter = 0, deed, proof }] = suspects;
      suspects.shift();
      if (this.isLate(took - jitter, value)) judge.report(rule, element, deed(), proof);
    }
  }
}
