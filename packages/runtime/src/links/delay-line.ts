import type { Millis } from "@vgcs/protocol";

/** Runs tasks late, but always in order: one that comes after the delay has ended still waits for those before it. */
export class DelayLine {
  delay: Millis = 0;
  /** The sum of the waiting tasks' sizes. */
  octets = 0;
  private waiting: { due: Millis; octets: number; task: () => void }[] = [];
  private timer?: NodeJS.Timeout;

  /** Whether a task would run at once, so that a caller on a hot path need not make one. */
  get isClear(): boolean {
    return this.delay === 0 && this.waiting.length === 0;
  }

  add(octets: number, task: () => void): void {
    if (this.isClear) return task();
    this.waiting.push({ due: performance.now() + this.delay, octets, task });
    this.octets += octets;
    this.arm();
  }

  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.waiting = [];
    this.octets = 0;
  }

  private arm(): void {
    const first = this.waiting[0];
    if (first) this.timer ??= setTimeout(() => this.runDue(), Math.ceil(first.due - performance.now()));
  }

  private runDue(): void {
    this.timer = undefined;
    const { waiting } = this;
    const now = performance.now();
    const later = waiting.findIndex(({ due }) => due > now);
    const ripe = waiting.splice(0, later < 0 ? waiting.length : later);
    for (const { octets, task } of ripe) {
      // A task has cleared the line.
      if (this.waiting !== waiting) return;
      this.octets -= octets;
      task();
    }
    this.arm();
  }
}
