/** Latencies in HDR histograms. A whole is merged from its parts, so that no percentile is ever averaged. */
import type { TalkerLevel } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import { build, encodeIntoCompressedBase64, type Histogram } from "hdr-histogram-js";
import { AREA_KINDS, type AreaKind, type Distribution, type Part, PRIORITIES, type Summary } from "../result";

/** Points on the curve for each further nine of the percentile. */
const POINTS_IN_A_NINE = 12;

export class Samples {
  private readonly micros: Histogram;
  /** Kept exactly, where the histogram rounds up. */
  private greatest = 0;

  constructor(digits: 2 | 3 = 3) {
    this.micros = build({ numberOfSignificantValueDigits: digits, bitBucketSize: 32 });
  }

  static merged(parts: readonly Samples[]): Samples {
    const whole = new Samples();
    for (const part of parts) {
      whole.micros.add(part.micros);
      whole.greatest = Math.max(whole.greatest, part.greatest);
    }
    return whole;
  }

  /** Clocks of different hosts agree only so far, so a time can come out just below 0. */
  record(time: Millis): void {
    const micros = Math.max(0, Math.round(time * 1000));
    this.micros.recordValue(micros);
    if (micros > this.greatest) this.greatest = micros;
  }

  summary(): Summary {
    const count = this.micros.totalCount;
    const at = (percentile: number) => (count === 0 ? null : this.at(percentile));
    const mean = count === 0 ? null : Math.min(this.greatest, Math.round(this.micros.mean)) / 1000;
    return { count, p50: at(50), p90: at(90), p95: at(95), p99: at(99), p999: at(99.9), max: at(100), mean };
  }

  get p99(): Millis | null {
    return this.micros.totalCount === 0 ? null : this.at(99);
  }

  /** Ends where less than one sample is left. */
  curve(): Distribution["curve"] {
    const points: Distribution["curve"] = [];
    for (let step = 0; 10 ** (step / POINTS_IN_A_NINE) <= this.micros.totalCount; step++) {
      const percentile = Number((100 - 100 / 10 ** (step / POINTS_IN_A_NINE)).toFixed(6));
      points.push([percentile, this.at(percentile)]);
    }
    return points;
  }

  encoded(): string | undefined {
    return this.micros.totalCount === 0 ? undefined : encodeIntoCompressedBase64(this.micros);
  }

  private at(percentile: number): Millis {
    return Math.min(this.greatest, this.micros.getValueAtPercentile(percentile)) / 1000;
  }
}

/** Whose sample it is. */
export interface Origin {
  priority?: TalkerLevel;
  kind?: AreaKind;
}

/** One measure, kept by talker priority and kind of area. */
export class Latency {
  /** All samples to two digits, for live progress. To merge the parts each second would hold up the generator. */
  readonly rough = new Samples(2);
  private readonly cells: (Origin & { samples: Samples })[] = [];

  record(time: Millis, { priority, kind }: Origin = {}): void {
    let cell = this.cells.find((other) => other.priority === priority && other.kind === kind);
    if (!cell) this.cells.push((cell = { priority, kind, samples: new Samples() }));
    cell.samples.record(time);
    this.rough.record(time);
  }

  whole(): Samples {
    return Samples.merged(this.cells.map(({ samples }) => samples));
  }

  distribution(): Distribution {
    const by: Partial<Record<Part, Summary>> = {};
    for (const part of [...PRIORITIES, ...AREA_KINDS]) {
      const cells = this.cells.filter(({ priority, kind }) => priority === part || kind === part);
      if (cells.length > 0) by[part] = Samples.merged(cells.map(({ samples }) => samples)).summary();
    }
    const whole = this.whole();
    return { ...whole.summary(), by, curve: whole.curve(), histogram: whole.encoded() };
  }
}
