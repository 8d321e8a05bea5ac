import type { Millis } from "@vgcs/protocol";
import type { Host, Timer } from "./host";

/** Questions to one peer that wait for their answers. Each gets one result: an answer, or none. */
export class Requests<Answer> {
  private readonly open = new Map<number, { done: (answer?: Answer) => void; timer: Timer }>();
  private last = 0;

  constructor(
    private readonly host: Host,
    private readonly limit: Millis = 15_000,
  ) {}

  /** Returns the number to put in the question. */
  add(done: (answer?: Answer) => void): number {
    const request = (this.last = (this.last % 0x7fffffff) + 1);
    this.open.set(request, { done, timer: this.host.after(this.limit, () => this.settle(request)) });
    return request;
  }

  /** False if nobody waits for this answer any more. */
  settle(request: number, answer?: Answer): boolean {
    const waiting = this.open.get(request);
    if (!waiting) return false;
    this.open.delete(request);
    waiting.timer.cancel();
    waiting.done(answer);
    return true;
  }

  failAll(): void {
    for (const request of [...this.open.keys()]) this.settle(request);
  }
}
