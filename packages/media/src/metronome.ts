import type { Host, Timer } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import { FRAME_MILLIS, FRAME_SAMPLES } from "./g711";

export type Timing = Pick<Host, "now" | "after">;

/** After a longer hold-up the frames before these are skipped, so that speech never floods a link. */
const MOST_OVERDUE = 10;

/** Beats every 20 ms without drift, for as long as `beat` returns true. It has no timer while stopped. */
export class Metronome {
  private timer?: Timer;
  private running = false;
  private due: Millis = 0;
  private frame = 0;

  constructor(
    private readonly host: Timing,
    private readonly beat: (timestamp: number, due: Millis) => boolean,
  ) {}

  /** The first beat comes after `delay`. Does nothing while it runs. */
  start(delay: Millis = 0): void {
    if (this.running) return;
    this.running = true;
    this.due = this.host.now() + delay;
    this.frame = Math.max(this.frame, Math.floor(this.due / FRAME_MILLIS));
    this.timer = this.host.after(delay, () => this.run());
  }

  stop(): void {
    this.running = false;
    this.timer?.cancel();
    this.timer = undefined;
  }

  /** A timestamp for a frame that is sent between runs: the next in line, unless there has been a pause. */
  stamp(): number {
    const present = Math.floor(this.host.now() / FRAME_MILLIS);
    if (present - this.frame > MOST_OVERDUE) this.frame = present;
    return this.next();
  }

  private next(): number {
    return (this.frame++ * FRAME_SAMPLES) >>> 0;
  }

  private run(): void {
    const now = this.host.now();
    const skipped = Math.max(0, Math.floor((now - this.due) / FRAME_MILLIS) - MOST_OVERDUE);
    this.due += skipped * FRAME_MILLIS;
    this.frame += skipped;
    const timer = this.timer;
    do {
      if (!this.beat(this.next(), this.due)) this.stop();
      // A beat may have stopped it, or stopped and started it again.
      if (this.timer !== timer) return;
      this.due += FRAME_MILLIS;
    } while (this.due <= now);
    this.timer = this.host.after(this.due - now, () => this.run());
  }
}
