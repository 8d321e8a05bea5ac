/** Broadcasts that a BSS must repeat at a period, each for as long as it is due. */
import type { Millis } from "@vgcs/protocol";
import type { RuleName } from "../catalogue";
import type { Line } from "../fields";
import type { Model } from ".";
import { inSeconds } from "./clock";

export interface Period {
  rule: RuleName;
  value: Millis;
  /** What the period is called, or nothing if it is only an upper bound. */
  name?: string;
  what: string;
  /** Whether no clause gives the period, so that a foreign BSS may choose a shorter one. */
  isFree?: boolean;
}

/** A message that follows within this share of the period is the same one, sent again. */
const BURST = 0.2;
/** A run of like gaps shows a period if it has this many, and spans this many periods. */
const [RUN, SPAN] = [3, 1.4];
/** Gaps are alike if they differ by no more than this share. */
const ALIKE = 0.2;
/** The shares of its value below and above which such a period is wrong. */
const [TOO_SHORT, TOO_LONG] = [0.75, 1.3];

export class Series {
  private gaps: Millis[] = [];
  private burst: Line;
  private position: number;
  private isReported = false;

  /** `last` is the first broadcast, or the message from which on one is due. */
  constructor(
    private readonly model: Model,
    private readonly period: Period,
    public last: Line,
  ) {
    this.position = model.judge.position;
    this.burst = last;
  }

  /**
   * `jitter` is how much later than its period it may rightly come. `stirred` is when the BSS last had another reason
   * than its timer to send it.
   */
  repeat(line: Line, jitter: Millis, stirred: Millis): void {
    const { burst, period } = this;
    const gap = line.t - burst.t;
    const isSound = this.judgeGap(line, jitter);
    this.last = line;
    this.position = this.model.judge.position;
    if (gap < BURST * period.value && stirred < burst.t) return;
    this.burst = line;
    if (!isSound || stirred >= burst.t || burst.message !== line.message) this.gaps = [];
    else if (period.name) this.judgePeriod(gap, [burst, line], jitter);
  }

  /** Judges the time since the last broadcast. Returns whether nothing has disturbed it. */
  judgeGap(line: Line | undefined, jitter: Millis): boolean {
    const { judge, paths, mobiles, clock } = this.model;
    const { last, period } = this;
    const { rule, value, name = "its period", what } = period;
    if (this.isReported || !paths.intact(last.from, mobiles.anyFleet(), this.position)) return false;
    if (paths.wasOut(last.to, last.t) || (judge.isForeign(last.from) && paths.disturbedSince(last.t))) return false;
    const took = judge.now - last.t;
    const deed = () => `sent no ${what} in ${last.to} for ${inSeconds(took)}, though ${name} is ${inSeconds(value)}`;
    this.isReported =
      clock.limit({ rule, element: last.from, value, took, jitter, deed, proof: [last, line] }) && judge.isExact;
    return true;
  }

  private judgePeriod(gap: Millis, proof: [Line, Line], jitter: Millis): void {
    const { rule, value, name, what } = this.period;
    const gaps = (this.gaps = [...this.gaps, gap].slice(-16));
    while (Math.max(...gaps) > (1 + ALIKE) * Math.min(...gaps)) gaps.shift();
    const span = gaps.reduce((sum, each) => sum + each, 0);
    if (gaps.length < RUN || span < SPAN * value) return;
    const shortest = this.period.isFree && this.model.judge.isForeign(this.last.from) ? 0 : TOO_SHORT * value;
    // A timer on a busy machine is always a little late.
    if (Math.max(...gaps) >= shortest && Math.min(...gaps) - jitter - 100 <= TOO_LONG * value) return;
    this.isReported = true;
    const [, { from, to }] = proof;
    const deed = `sends ${what} in ${to} every ${inSeconds(span / gaps.length)}, though ${name} is ${inSeconds(value)}`;
    this.model.judge.report(rule, from, deed, proof);
  }
}
