/** Open-loop arrivals. */
import type { LoadProfile, Ramp } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Random } from "@vgcs/simulator";
import type { Handover } from "@vgcs/testbed";
import type { Schedule, Setting } from "./source";

type Arrive = (due: Millis, batch: Handover[]) => void;

/** The times of a Poisson process whose rate follows a ramp and a surge, found by thinning one at the peak rate. */
export function* poisson(
  { from, to }: Ramp,
  { duration, surge }: Pick<LoadProfile, "duration" | "surge">,
  random: Random,
): Generator<Millis, void> {
  const peak = Math.max(from, to) * (surge?.times ?? 1);
  if (peak === 0) return;
  const gap = () => (-1000 * Math.log(1 - random.fraction())) / peak;
  for (let t = gap(); t < duration; t += gap()) {
    const times = surge && t >= surge.after && t < surge.after + surge.for ? surge.times : 1;
    if (random.fraction() * peak < (from + ((to - from) * t) / duration) * times) yield t;
  }
}

/** The first comes after half a period, so that none falls on the run's start or end. */
export function* periodic(every: Millis, duration: Millis): Generator<Millis, void> {
  for (let count = 0.5; count * every < duration; count++) yield count * every;
}

export class Arrivals implements Schedule {
  due: Millis;

  /** `times` count from `start`. */
  constructor(
    private readonly times: Iterator<Millis, void>,
    private readonly start: Millis,
    private readonly arrive: Arrive,
  ) {
    this.due = this.next();
  }

  static atRate(rate: Ramp, name: string, setting: Setting, arrive: Arrive): Arrivals {
    return new Arrivals(poisson(rate, setting.profile, setting.random(`${name} times`)), setting.start, arrive);
  }

  fire(batch: Handover[]): void {
    this.arrive(this.due, batch);
    this.due = this.next();
  }

  private next(): Millis {
    const next = this.times.next();
    return next.done ? Infinity : this.start + next.value;
  }
}
