/** Figures over time. A press belongs to the moment when it was due. */
import type { Millis } from "@vgcs/protocol";
import type { Interval, Loss, LossCount } from "../result";
import { Samples } from "./latency";
import type { Outcome } from "./press";

const MOST_INTERVALS = 600;
const FEWEST_INTERVALS = 10;

const blank = () => ({
  counts: { offered: 0, granted: 0, denied: 0, unanswered: 0 },
  grant: new Samples(2),
  settled: new Samples(2),
  generatorLag: new Samples(2),
  losses: {} as Interval["losses"],
});

export class Timeline {
  private readonly width: Millis;
  private readonly stretches: ReturnType<typeof blank>[] = [];

  constructor(
    private readonly start: Millis,
    duration: Millis,
  ) {
    this.width = Math.min(duration / FEWEST_INTERVALS, 1000 * Math.ceil(duration / 1000 / MOST_INTERVALS));
  }

  record({ result, due, takenAt, settledAt, turn }: Outcome): void {
    const stretch = this.stretchAt(due);
    stretch.counts.offered++;
    stretch.counts[result]++;
    if (takenAt !== undefined) stretch.generatorLag.record(takenAt - due);
    if (settledAt !== undefined) stretch.settled.record(settledAt - due);
    if (turn) stretch.grant.record(turn.from - due);
  }

  lossAt(loss: Loss, due: Millis): LossCount {
    return (this.stretchAt(due).losses[loss] ??= { count: 0, of: 0 });
  }

  intervals(elapsed: Millis): Interval[] {
    const length = Math.max(this.stretches.length, Math.ceil(elapsed / this.width - 1e-9));
    return Array.from({ length }, (_, index) => {
      const { counts, grant, settled, generatorLag, losses } = this.stretches[index] ?? blank();
      const summaries = { grant: grant.summary(), settled: settled.summary(), generatorLag: generatorLag.summary() };
      return { from: index * this.width, to: (index + 1) * this.width, ...counts, ...summaries, losses };
    });
  }

  private stretchAt(due: Millis): ReturnType<typeof blank> {
    return (this.stretches[Math.floor((due - this.start) / this.width)] ??= blank());
  }
}
