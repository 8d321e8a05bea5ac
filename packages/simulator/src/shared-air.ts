/**
 * The air of one BSS, where several fleets have a link to it. Their frames take their latency and their order from the
 * air and not from the link, so that no race depends on which mobiles share a fleet.
 */
import type { Millis } from "@vgcs/protocol";
import type { Clock } from "./clock";

/** One direction of the air. */
export class SharedAir {
  private lastDue: Millis = 0;
  private batch?: { due: Millis; arrivals: (() => void)[] };

  constructor(private readonly clock: Clock) {}

  /** When a frame arrives, before the faults of its own link. The copies of a broadcast arrive with the first. */
  due(latency: Millis, isCopy: boolean): Millis {
    if (!isCopy) this.lastDue = Math.max(this.lastDue, this.clock.now + latency);
    return Math.max(this.lastDue, this.clock.now);
  }

  /** Copies that are due together arrive in one event, so that nobody sees one fleet with the frame and one without. */
  deliver(due: Millis, arrive: () => void, isCopy: boolean): void {
    if (isCopy && this.batch?.due === due) return void this.batch.arrivals.push(arrive);
    const arrivals = [arrive];
    this.batch = { due, arrivals };
    this.clock.at(due, () => arrivals.forEach((each) => each()));
  }
}
