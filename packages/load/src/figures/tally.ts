/** All that is counted and timed in one run. Its size does not grow with the number of presses. */
import { LATENCIES } from "@vgcs/inputs";
import type { Millis, Reference } from "@vgcs/protocol";
import { AREA_KINDS, type Counts, type Figures, type Measure, type Part, PRIORITIES } from "../result";
import { Fairness } from "./fairness";
import { Latency } from "./latency";
import { Losses } from "./losses";
import type { Outcome } from "./press";
import { Timeline } from "./timeline";
import { UplinkContention } from "./uplink-contention";

const noCounts = (): Counts => ({
  offered: 0,
  granted: 0,
  denied: 0,
  unanswered: 0,
  deniedLocally: 0,
  deniedAfterGrant: 0,
  deniedForCongestion: 0,
});

const each = <K extends string, T>(keys: readonly K[], value: (key: K) => T) =>
  Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<K, T>;

export class Tally {
  readonly counts = noCounts();
  readonly latency: Record<Measure, Latency> = each(LATENCIES, () => new Latency());
  readonly losses: Losses;
  private readonly network = { grant: new Latency(), settled: new Latency() };
  private readonly by: Record<Part, Counts> = each([...PRIORITIES, ...AREA_KINDS], noCounts);
  private readonly fairness = new Fairness();
  private readonly contentions = new Map<Reference, UplinkContention>();
  private readonly timeline: Timeline;

  constructor(start: Millis, duration: Millis) {
    this.timeline = new Timeline(start, duration);
    this.losses = new Losses(this.timeline);
  }

  record(press: Outcome): void {
    const { result, due, takenAt = due, settledAt, turn } = press;
    for (const counts of [this.counts, this.by[press.priority], this.by[press.kind]]) {
      counts.offered++;
      counts[result]++;
      if (result !== "denied") continue;
      if (press.local) counts.deniedLocally++;
      if (press.congestion) counts.deniedForCongestion++;
      if (turn) counts.deniedAfterGrant++;
    }
    this.timeline.record(press);
    if (press.takenAt !== undefined) this.latency.generatorLag.record(takenAt - due, press);
    if (press.local) return;
    if (turn) {
      this.latency.grant.record(turn.from - due, press);
      this.network.grant.record(turn.from - takenAt, press);
    }
    if (settledAt !== undefined) {
      this.latency.settled.record(settledAt - due, press);
      this.network.settled.record(settledAt - takenAt, press);
    }
    this.contentionIn(press.call).add(press);
  }

  /** Every press that was due before `horizon` has been recorded. */
  judge(horizon: Millis, now: Millis): void {
    for (const contention of this.contentions.values()) contention.judge(horizon, now);
  }

  figures(elapsed: Millis) {
    const { fairness } = this;
    return {
      durationMs: elapsed,
      ...this.counts,
      fairness: fairness.index(),
      contests: fairness.contests,
      by: Object.fromEntries(Object.entries(this.by).filter(([, counts]) => counts.offered > 0)),
      areas: fairness.areas(),
      latencyMs: each(LATENCIES, (measure) => this.latency[measure].distribution()),
      networkLatencyMs: { grant: this.network.grant.distribution(), settled: this.network.settled.distribution() },
      losses: this.losses.totals,
      timeline: this.timeline.intervals(elapsed),
    } satisfies Partial<Figures>;
  }

  private contentionIn(call: Reference): UplinkContention {
    const { overlap, preemption } = this.latency;
    const contention =
      this.contentions.get(call) ?? new UplinkContention({ overlap, preemption, fairness: this.fairness });
    this.contentions.set(call, contention);
    return contention;
  }
}
