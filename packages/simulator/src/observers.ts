import type { Renumbering } from "@vgcs/correlator";
import type { Millis, TraceLine } from "@vgcs/protocol";
import type { Observer } from "@vgcs/testbed";

/** A simulation's observers. What nobody listens for is never built. */
export class Observers {
  /** Replaced, never changed, so that an observer may leave while it is being told. */
  all: readonly Observer[] = [];
  wantsTrace = false;
  wantsOctets = false;
  wantsLogs = false;
  wantsViews = false;

  constructor(readonly renumbering?: Renumbering) {}

  add(observer: Observer): () => void {
    this.replace([...this.all, observer]);
    return () => this.replace(this.all.filter((other) => other !== observer));
  }

  trace(given: TraceLine): void {
    const line = this.renumbering ? this.renumbering.line(given) : given;
    if (line) for (const observer of this.all) observer.trace?.(line);
  }

  private replace(observers: readonly Observer[]): void {
    this.all = observers;
    this.wantsTrace = observers.some((observer) => observer.trace);
    this.wantsOctets = observers.some((observer) => observer.trace && observer.traceOctets !== false);
    this.wantsLogs = observers.some((observer) => observer.log);
    this.wantsViews = observers.some((observer) => observer.view);
  }
}

/** A time as it is written: to the microsecond. */
export const stamp = (time: Millis): Millis => Math.round(time * 1000) / 1000;
