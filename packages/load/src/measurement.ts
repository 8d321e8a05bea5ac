/** One stretch of load on a running network whose calls are up. */
import type { SubscriberView } from "@vgcs/element";
import type { GroupCall, LoadProfile } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import { Random } from "@vgcs/simulator";
import type { Testbed } from "@vgcs/testbed";
import { Tally } from "./figures/tally";
import { Usage } from "./figures/usage";
import { Generator } from "./generator";
import { registerOf, subjectOf } from "./initial-calls";
import type { Mobile, Population } from "./population";
import type { Counts, Figures } from "./result";
import { Messages } from "./traffic/messages";
import { Moves } from "./traffic/moves";
import { Presses } from "./traffic/presses";
import { SetUps } from "./traffic/set-ups";
import { PATIENCE, type Setting, type Traffic } from "./traffic/source";

const SWEEP: Millis = 250;
const SAMPLE: Millis = 1000;
/** How long a signal may be under way. */
const SIGNAL_DELAY: Millis = 500;
/** A generator whose lag at p99 is above this has not kept up. */
export const TOLERABLE_LAG: Millis = 100;

export interface Progress extends Counts {
  elapsed: Millis;
  duration: Millis;
  /** So far, to two digits. */
  p99: Record<"grant" | "settled", Millis | null>;
}

export interface MeasurementOptions {
  seed: number;
  signal?: AbortSignal;
  /** Called for each second of the run. */
  onProgress?(progress: Progress): void;
}

const STILL = { from: 0, to: 0 };

export class Measurement {
  private readonly start: Millis;
  private readonly tally: Tally;
  private readonly usage: Usage;
  private readonly presses: Presses;
  private readonly messages: Messages;
  private readonly moves: Moves;
  private readonly setUps: SetUps;
  private readonly traffic: Traffic[];
  private readonly generator: Generator;
  private readonly cpu = process.cpuUsage();
  private readonly endedEarly = new Set<string>();
  private next: { sweep: Millis; sample: Millis };
  private sampling?: Promise<void>;
  /** When offering ended, how far the arrivals had come by then, and the generator's CPU time. */
  private stopped?: { at: Millis; reached: Millis; cpu: Millis };

  /** The clock starts now. The GCRs' views of the profile's calls must be watched. */
  constructor(
    private readonly testbed: Testbed,
    private readonly profile: LoadProfile,
    private readonly population: Population,
    private readonly options: MeasurementOptions,
  ) {
    const start = (this.start = testbed.now());
    const tally = (this.tally = new Tally(start, profile.duration));
    const random = (name: string) => new Random(options.seed, `load ${name}`);
    const setting: Setting = {
      profile,
      population,
      tally,
      start,
      random,
      statusOf: (call) => this.statusOf(call),
      see: (mobiles) => this.see(mobiles),
    };
    this.usage = new Usage(profile.topology, tally.latency.loopLag);
    this.presses = new Presses(setting);
    this.messages = new Messages(profile.sms?.rate ?? STILL, setting);
    this.moves = new Moves(profile.moves?.rate ?? STILL, setting);
    const pace = profile.setUps ?? { rate: STILL, hold: 0, calls: [] };
    this.setUps = new SetUps(pace, setting);
    this.traffic = [this.presses, this.messages, this.moves, this.setUps];
    this.next = { sweep: start + SWEEP, sample: start + SAMPLE };
    this.generator = new Generator(testbed, this.traffic, {
      end: start + profile.duration,
      untaken: () => this.presses.ledger.untaken,
      tick: (now) => this.tick(now),
      signal: options.signal,
    });
  }

  /** If it throws, `figures` still gives those so far. */
  async run(): Promise<void> {
    const { testbed, generator } = this;
    const unobserve = testbed.observe({ signal: (t, _element, signal) => generator.signal(t, signal) });
    try {
      this.sample();
      await generator.offer();
      this.stop();
      this.sample();
      await generator.drain();
      await generator.settle();
      await this.sampling;
    } finally {
      this.stop();
      unobserve();
    }
  }

  figures(): Omit<Figures, "violations" | "violationDetails"> {
    const { tally, start, profile } = this;
    const { at, reached, cpu } = this.stop();
    for (const traffic of this.traffic) traffic.expire(Infinity, this.testbed.now());
    tally.judge(Infinity, this.testbed.now());
    const elapsed = Math.min(at - start, profile.duration);
    const figures = tally.figures(elapsed);
    const elements = this.usage.elements();
    const stoppedShortMs = at < start + profile.duration ? 0 : Math.max(0, start + profile.duration - reached);
    const keptUp = stoppedShortMs === 0 && (figures.latencyMs.generatorLag.p99 ?? 0) <= TOLERABLE_LAG;
    const isReal = elements.some((element) => element.cpu);
    return {
      ...figures,
      sms: this.messages.counts,
      setUps: this.setUps.counts,
      moves: this.moves.count,
      generator: { keptUp, stoppedShortMs, cpu: isReal ? Number((cpu / (at - start)).toFixed(3)) : undefined },
      elements,
      warnings: [...this.endedEarly].map((call) => `${call} ended during the run: its members' presses met no call.`),
    };
  }

  private stop(): { at: Millis; reached: Millis; cpu: Millis } {
    const { user, system } = process.cpuUsage(this.cpu);
    return (this.stopped ??= { at: this.testbed.now(), reached: this.generator.reached, cpu: (user + system) / 1000 });
  }

  private tick(now: Millis): void {
    if (now >= this.next.sweep) {
      this.next.sweep = now + SWEEP;
      for (const traffic of this.traffic) traffic.expire(now - PATIENCE, now);
      this.tally.judge(Math.min(this.presses.ledger.oldest, this.generator.reached, now - SIGNAL_DELAY), now);
    }
    if (now < this.next.sample || this.stopped) return;
    this.next.sample += SAMPLE * Math.ceil((now - this.next.sample + 1) / SAMPLE);
    for (const call of this.population.standing) if (this.statusOf(call) === "none") this.endedEarly.add(call.name);
    this.sample();
    this.options.onProgress?.(this.progress(now));
  }

  /** One at a time. A failure is left to the generator, which meets it too. */
  private sample(): void {
    const asked = this.testbed.now();
    this.sampling ??= this.testbed
      .status()
      .then((statuses) => this.usage.record(asked, statuses))
      .catch(() => undefined)
      .finally(() => (this.sampling = undefined));
  }

  private progress(now: Millis): Progress {
    const { counts, latency } = this.tally;
    return {
      ...counts,
      offered: counts.offered + this.presses.ledger.size,
      elapsed: now - this.start,
      duration: this.profile.duration,
      p99: { grant: latency.grant.rough.p99, settled: latency.settled.rough.p99 },
    };
  }

  private async see(mobiles: readonly Mobile[]): Promise<(SubscriberView | undefined)[]> {
    const subjects = mobiles.map(subjectOf);
    const unwatch = await this.testbed.watch(subjects);
    const views = subjects.map((subject) => this.testbed.view(subject));
    unwatch();
    return views.map((view) => (view?.kind === "subscriber" ? view : undefined));
  }

  private statusOf(call: GroupCall): "ongoing" | "none" | undefined {
    const view = this.testbed.view(registerOf(call));
    return view?.kind === "register" ? view.status : undefined;
  }
}
