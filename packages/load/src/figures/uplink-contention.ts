/** What the presses of one call did to each other: overlapping turns, pre-emptions and contests. */
import type { Millis } from "@vgcs/protocol";
import { PRIORITIES } from "../result";
import type { Fairness } from "./fairness";
import type { Latency } from "./latency";
import type { Outcome, Turn } from "./press";

export interface ContentionFigures {
  overlap: Latency;
  preemption: Latency;
  fairness: Fairness;
}

interface Talker {
  press: Outcome;
  turn: Turn;
}

const takenAt = (press: Outcome): Millis => press.takenAt ?? press.due;
const rank = (press: Outcome): number => PRIORITIES.indexOf(press.priority);

/** Signals of different elements arrive in any order, so a turn is judged only once all that touched it is known. */
export class UplinkContention {
  private waiting: Talker[] = [];
  private talkers: Talker[] = [];
  private readonly losers = new Set<Outcome>();

  constructor(private readonly figures: ContentionFigures) {}

  add(press: Outcome): void {
    if (press.result === "denied" && press.settledAt !== undefined) this.losers.add(press);
    if (!press.turn) return;
    const talker = { press, turn: press.turn };
    this.waiting.push(talker);
    this.talkers.push(talker);
  }

  /** Every press that was due before `horizon` has been added. `now` ends the turns that are still open. */
  judge(horizon: Millis, now: Millis): void {
    const isRipe = ({ turn }: Talker) => (turn.to ?? now) <= horizon;
    const ripe = this.waiting.filter(isRipe);
    this.waiting = this.waiting.filter((talker) => !isRipe(talker));
    const judged = new Set<Talker>();
    const pending = new Set([...ripe, ...this.waiting]);
    for (const talker of ripe) {
      // Each pair is counted once, by the turn that is judged first.
      for (const other of pending) if (other !== talker && !judged.has(other)) this.overlap(talker, other, now);
      judged.add(talker);
      if (talker.press.result !== "granted") continue;
      this.preemption(talker);
      this.contest(talker);
    }
    const needed = this.waiting.reduce((earliest, { press }) => Math.min(earliest, press.due), horizon);
    this.talkers = this.talkers.filter(({ turn }) => (turn.to ?? Infinity) >= needed);
    for (const loser of this.losers) if ((loser.settledAt ?? 0) < needed) this.losers.delete(loser);
  }

  private overlap(one: Talker, other: Talker, now: Millis): void {
    const shared = Math.min(one.turn.to ?? now, other.turn.to ?? now) - Math.max(one.turn.from, other.turn.from);
    if (shared > 0) this.figures.overlap.record(shared, (one.turn.from > other.turn.from ? one : other).press);
  }

  /** A pre-emption is complete when the new talker may speak and the old one has been told to stop. */
  private preemption({ press, turn }: Talker): void {
    if (press.priority === "normal") return;
    const stops = this.talkers.flatMap(({ press: other, turn: { from, to = -Infinity, preempted } }) =>
      preempted && rank(other) < rank(press) && from <= turn.from && to >= takenAt(press) ? [to] : [],
    );
    if (stops.length > 0) this.figures.preemption.record(Math.max(turn.from, ...stops) - press.due, press);
  }

  /** Contenders have the winner's priority, and were under way while it was. */
  private contest({ press: winner, turn }: Talker): void {
    const [from, to] = [takenAt(winner), winner.settledAt ?? turn.from];
    const beaten: Outcome[] = [];
    for (const loser of this.losers) {
      if (loser.priority !== winner.priority || takenAt(loser) > to || (loser.settledAt ?? 0) < from) continue;
      this.losers.delete(loser);
      beaten.push(loser);
    }
    this.figures.fairness.record(winner, beaten);
  }
}
