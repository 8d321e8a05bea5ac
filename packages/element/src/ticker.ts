import type { Millis } from "@vgcs/protocol";
import type { Host, Timer } from "./host";

/** A timer that repeats while it is on. */
export class Ticker {
  private timer?: Timer;

  constructor(
    private readonly host: Pick<Host, "after">,
    private readonly period: Millis,
    private readonly tick: () => void,
  ) {}

  /** Leaves the phase of a running ticker as it is. */
  set(on: boolean): void {
    if (!on) this.stop();
    else if (!this.timer) this.restart();
  }

  restart(): void {
    this.timer?.cancel();
    this.timer = this.host.after(this.period, () => {
      this.restart();
      this.tick();
    });
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }
}
