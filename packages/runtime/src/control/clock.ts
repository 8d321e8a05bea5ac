import { type Micros, monotonic } from "./messages";

/** A clock on the wire that is further ahead than this is not the lab's. */
const PLAUSIBLE: Micros = 1_000_000;

/**
 * A hybrid logical clock. A stamp is the lab's time, raised where needed to exceed every stamp seen before. Sorting by
 * stamp therefore puts each cause before its effect, and all else in the order of corrected time.
 */
export class LabClock {
  /** The lab's clock less this machine's. */
  offset: Micros = 0;
  /** The greatest stamp given or seen. */
  latest: Micros = 0;

  /** Reads this machine's clock. */
  machine = monotonic;

  now(): Micros {
    return this.machine() + this.offset;
  }

  stamp(): Micros {
    return (this.latest = Math.max(this.latest + 1, this.now()));
  }

  /** Takes in a stamp from the control link. */
  follow(stamp: Micros): void {
    if (stamp > this.latest) this.latest = stamp;
  }

  /** Takes in a stamp from a peer, which may be foreign or may have served another runner. */
  witness(stamp: Micros | undefined): void {
    if (stamp !== undefined && stamp > this.latest && stamp < this.now() + PLAUSIBLE) this.latest = stamp;
  }
}
