/** Hands over what is due, when it is due, whatever the network makes of it. */
import type { Signal } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { Handover, Testbed } from "@vgcs/testbed";
import { PATIENCE, type Schedule, type Traffic } from "./traffic/source";

/** More at once would keep the generator from reading answers. A burst is never split. */
const LARGEST_BATCH = 500;
/** While the fleets have this many presses to take, arrivals wait here. The wait counts in every latency. */
const MOST_UNTAKEN = 10_000;
/** How long after the run's end a generator that is behind may go on. */
const OVERTIME: Millis = 2000;
const LONGEST_SLEEP: Millis = 50;
/** Traffic has settled when the core network has been silent for this long. */
const LULL: Millis = 300;
const PATIENCE_IF_INTERRUPTED: Millis = 1000;

export interface GeneratorOptions {
  /** When arrivals end. */
  end: Millis;
  untaken(): number;
  /** Called at least every LONGEST_SLEEP. */
  tick(now: Millis): void;
  signal?: AbortSignal;
}

function earliest(schedules: readonly Schedule[]): Schedule | undefined {
  let first: Schedule | undefined;
  for (const schedule of schedules) if (schedule.due < (first?.due ?? Infinity)) first = schedule;
  return first;
}

const dueOf = (schedules: readonly Schedule[]): Millis => earliest(schedules)?.due ?? Infinity;

export class Generator {
  private readonly arrivals: Schedule[];
  private readonly sequels: Schedule[];
  private readonly all: Schedule[];
  private sleepsUntil = -Infinity;
  private woken = false;
  private failure?: { error: unknown };

  constructor(
    private readonly testbed: Testbed,
    private readonly traffic: readonly Traffic[],
    private readonly options: GeneratorOptions,
  ) {
    this.arrivals = traffic.flatMap(({ arrivals }) => arrivals);
    this.sequels = traffic.flatMap(({ sequels }) => sequels);
    this.all = [...this.sequels, ...this.arrivals];
  }

  /** Every arrival before this time has been handed over. */
  get reached(): Millis {
    return dueOf(this.arrivals);
  }

  signal(t: Millis, signal: Signal): void {
    for (const traffic of this.traffic) traffic.signal(t, signal);
    if (signal.kind === "press" || signal.kind === "setUp") this.woken ||= dueOf(this.sequels) < this.sleepsUntil;
  }

  async offer(): Promise<void> {
    const { testbed, options } = this;
    const isOver = (now: Millis) => now >= options.end && (this.reached === Infinity || now >= options.end + OVERTIME);
    while (!options.signal?.aborted && !isOver(testbed.now())) {
      const isHeldUp = options.untaken() >= MOST_UNTAKEN;
      await this.step(isHeldUp ? this.sequels : this.all, isHeldUp ? testbed.now() + 1 : options.end);
    }
  }

  /** Waits for the answers that are owed. Turns still end on time, but none is waited for. */
  async drain(): Promise<void> {
    const { testbed, options } = this;
    const began = testbed.now();
    const patience = () => (options.signal?.aborted ? PATIENCE_IF_INTERRUPTED : PATIENCE);
    while (this.traffic.some(({ busy }) => busy) && testbed.now() < began + patience()) await this.step(this.sequels);
  }

  /** Waits for the last settlements and deliveries. If traffic settles, the trace says so, and what is owed is missing. */
  async settle(): Promise<void> {
    const { testbed, options } = this;
    const limit = testbed.now() + (options.signal?.aborted ? PATIENCE_IF_INTERRUPTED : PATIENCE);
    let isQuiet = false;
    const unobserve = testbed.observe({ traceRadio: false, trace: (line) => (isQuiet &&= line.channel !== undefined) });
    try {
      while (!isQuiet && testbed.now() < limit) {
        isQuiet = true;
        await testbed.until(() => false, LULL);
        await testbed.flush();
      }
      if (isQuiet) await testbed.mark("settled");
      await testbed.flush();
    } finally {
      unobserve();
    }
  }

  private async step(schedules: readonly Schedule[], wakeAt = Infinity): Promise<void> {
    const { testbed } = this;
    if (this.failure) throw this.failure.error;
    const now = testbed.now();
    const byFleet = new Map<string, Handover[]>();
    let burst: Handover[] | undefined;
    for (let count = 0; count < LARGEST_BATCH && !burst; count++) {
      const next = earliest(schedules);
      if (!next || next.due > now + 1e-6) break;
      const handovers: Handover[] = [];
      next.fire(handovers);
      const [only] = handovers;
      // To make several fleets act at one instant takes a head start, which only a burst is worth.
      if (handovers.length > 1) burst = handovers;
      else if (only && !byFleet.get(only.element)?.push(only)) byFleet.set(only.element, handovers);
    }
    // Not awaited: the next arrival must not wait for the fleet.
    for (const batch of [...byFleet.values(), ...(burst ? [burst] : [])]) {
      testbed.act(batch).catch((error: unknown) => (this.failure ??= { error }));
    }
    this.options.tick(now);
    this.woken = false;
    this.sleepsUntil = Math.min(dueOf(schedules), wakeAt > now ? wakeAt : Infinity, now + LONGEST_SLEEP);
    const sleep = this.sleepsUntil - testbed.now();
    if (sleep > 0) await testbed.until(() => this.woken, sleep);
    else await new Promise(setImmediate);
  }
}
