/** What an element has handled, and what that cost. */
import type { Millis } from "@vgcs/protocol";
import type { ElementStatus } from "@vgcs/testbed";
import { type IntervalHistogram, monitorEventLoopDelay, performance } from "node:perf_hooks";

const LAG_RESOLUTION: Millis = 20;
const WINDOW: Millis = 200;
/** A process that is busy with fewer messages than this in a window is starting up or starved, not overloaded. */
const MANY_MESSAGES = 500;
const BUSY = { enter: 0.98, leave: 0.9 };

export class Usage {
  sent = 0;
  received = 0;
  speech = { sent: 0, received: 0 };
  readonly dropped = new Map<string, number>();
  private lag?: IntervalHistogram;
  private window = { began: performance.now(), received: 0, loop: performance.eventLoopUtilization() };
  private busy = false;

  /** Whether the event loop has had no rest from messages. It is sampled only when asked. */
  saturated(): boolean {
    const now = performance.now();
    const { began, received, loop } = this.window;
    if (now - began < WINDOW) return this.busy;
    const { utilization } = performance.eventLoopUtilization(loop);
    const many = this.received - received >= (MANY_MESSAGES * (now - began)) / WINDOW;
    this.busy = many && utilization > (this.busy ? BUSY.leave : BUSY.enter);
    this.window = { began: now, received: this.received, loop: performance.eventLoopUtilization() };
    return this.busy;
  }

  /** The lag is measured from the first call on, since measuring it wakes an idle process. */
  measure(): NonNullable<ElementStatus["usage"]> {
    const lag = (this.lag ??= monitorEventLoopDelay({ resolution: LAG_RESOLUTION }));
    const beyond = (nanos: number): Millis => Math.max(0, nanos / 1e6 - LAG_RESOLUTION);
    const loopLag = { p99: beyond(lag.percentile(99)), max: beyond(lag.max) };
    lag.reset();
    lag.enable();
    const { user, system } = process.cpuUsage();
    const { rss, heapUsed } = process.memoryUsage();
    return { cpu: (user + system) / 1000, rss, heap: heapUsed, loopLag };
  }

  close(): void {
    this.lag?.disable();
  }
}
