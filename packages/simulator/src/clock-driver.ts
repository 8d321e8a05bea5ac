import type { Millis } from "@vgcs/protocol";
import { setImmediate as breathe } from "node:timers/promises";
import type { Clock } from "./clock";

/** Signals and file writes get their turn after this many events. */
const EVENTS_IN_A_BREATH = 20_000;

interface Waiter {
  holds(): boolean;
  deadline: Millis;
  resolve(held: boolean): void;
  reject(error: unknown): void;
}

/** Runs the clock for as long as someone waits. Time stands still otherwise. */
export class ClockDriver {
  private waiters: Waiter[] = [];
  private running = false;
  private budget = EVENTS_IN_A_BREATH;

  constructor(
    private readonly clock: Clock,
    private readonly failed: (error: unknown) => void,
  ) {}

  until(holds: () => boolean, limit: Millis): Promise<boolean> {
    return new Promise((resolve, reject) => {
      if (holds()) return resolve(true);
      this.waiters.push({ holds, deadline: this.clock.now + limit, resolve, reject });
      if (!this.running) void this.run();
    });
  }

  /** Ends every wait with this error. */
  abort(error: unknown): void {
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
  }

  private async run(): Promise<void> {
    this.running = true;
    // Waits that begin together, as in Promise.all, begin at one virtual instant.
    await Promise.resolve();
    try {
      while (this.waiters.length > 0) {
        this.advance();
        if (this.waiters.length === 0) break;
        this.budget = EVENTS_IN_A_BREATH;
        await breathe();
      }
    } catch (error) {
      this.failed(error);
      this.abort(error);
    }
    this.running = false;
  }

  /** Runs events until a wait ends or the budget is spent. */
  private advance(): void {
    const { waiters, clock } = this;
    const deadline = Math.min(...waiters.map((waiter) => waiter.deadline));
    while (this.budget-- > 0) {
      if (!clock.step(deadline)) return this.end((waiter) => waiter.deadline === deadline, false);
      for (const waiter of waiters) {
        if (waiter.holds()) return this.end((other) => other === waiter || other.holds(), true);
      }
    }
  }

  private end(isOver: (waiter: Waiter) => boolean, held: boolean): void {
    const over = this.waiters.filter(isOver);
    this.waiters = this.waiters.filter((waiter) => !over.includes(waiter));
    for (const waiter of over) waiter.resolve(held);
  }
}
