/** Subscribers kept as the file has them: one series for each entry, whatever its `count`. */
import type { Msisdn } from "@vgcs/protocol";
import { seriesMember } from "./names";
import { digitsOf, lastUpTo, serial } from "./numbering";
import type { Subscriber, Subscribers } from "./types";

export interface Series {
  name: string;
  /** Whether its members are `<name>-1` and so on. */
  numbered: boolean;
  count: number;
  /** The position of its first member among all subscribers. */
  start: number;
  /** Of its first member, as serial numbers. */
  imsi: number;
  msisdn: number;
  cells: readonly string[];
  /** Shared by its members. */
  traits: Omit<Subscriber, "name" | "imsi" | "msisdn" | "cell" | "fleet">;
}

export class SubscriberSeries implements Subscribers {
  readonly size: number;
  private readonly series: readonly Series[];
  private readonly byName: ReadonlyMap<string, Series>;
  private byNumber?: readonly Series[];

  constructor(
    series: readonly Series[],
    private readonly fleets: readonly string[],
  ) {
    this.series = series.filter(({ count }) => count > 0);
    this.size = series.reduce((sum, { count }) => sum + count, 0);
    this.byName = new Map(series.map((each) => [each.name, each]));
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get(name: string): Subscriber | undefined {
    const single = this.byName.get(name);
    if (single && !single.numbered) return this.make(single, 0);
    const member = seriesMember(name);
    const series = member && this.byName.get(member.series);
    return series?.numbered && member ? this.member(series, member.number - 1) : undefined;
  }

  at(index: number): Subscriber | undefined {
    const series = lastUpTo(this.series, index, ({ start }) => start);
    return series && this.member(series, index - series.start);
  }

  withNumber(msisdn: Msisdn): Subscriber | undefined {
    this.byNumber ??= this.series.toSorted((a, b) => a.msisdn - b.msisdn);
    const series = lastUpTo(this.byNumber, serial(msisdn), (each) => each.msisdn);
    return series && this.member(series, serial(msisdn) - series.msisdn);
  }

  *keys(): IterableIterator<string> {
    for (const { name } of this.values()) yield name;
  }

  *values(): IterableIterator<Subscriber> {
    for (const series of this.series) for (let index = 0; index < series.count; index++) yield this.make(series, index);
  }

  private member(series: Series, index: number): Subscriber | undefined {
    return index < series.count ? this.make(series, index) : undefined;
  }

  private make(series: Series, index: number): Subscriber {
    return {
      name: series.numbered ? `${series.name}-${index + 1}` : series.name,
      imsi: digitsOf(series.imsi + index),
      msisdn: digitsOf(series.msisdn + index),
      cell: series.cells[index % series.cells.length] ?? "",
      fleet: this.fleets[(series.start + index) % this.fleets.length] ?? "",
      ...series.traits,
    };
  }
}
