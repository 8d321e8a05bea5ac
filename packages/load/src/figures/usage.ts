/** What each element uses while load is offered, from its status once a second. */
import type { Topology } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { ElementStatus } from "@vgcs/testbed";
import type { ElementUsage } from "../result";
import type { Latency } from "./latency";

/** Over a shorter time, one pause for garbage collection would pass for the peak of CPU. */
const SHORTEST_SAMPLE: Millis = 500;

type Reading = ElementStatus & { at: Millis };

interface Series {
  first: Reading;
  last: Reading;
  peak: { cpu: number; rss: number; lagP99: Millis; lagMax: Millis };
}

const rounded = (value: number): number => Number(value.toFixed(3));

function cpuShare(from: Reading, to: Reading): number {
  return from.usage && to.usage && to.at > from.at ? (to.usage.cpu - from.usage.cpu) / (to.at - from.at) : 0;
}

export class Usage {
  private readonly series = new Map<string, Series>();

  constructor(
    private readonly topology: Topology,
    /** Gets the longest delay of each element's event loop in each sample. */
    private readonly loopLag: Latency,
  ) {}

  record(at: Millis, statuses: readonly ElementStatus[]): void {
    for (const status of statuses) {
      const reading = { ...status, at };
      const series = this.series.get(status.element);
      if (series) this.extend(series, reading);
      else {
        const peak = { cpu: 0, rss: status.usage?.rss ?? 0, lagP99: 0, lagMax: 0 };
        this.series.set(status.element, { first: reading, last: reading, peak });
      }
    }
  }

  elements(): ElementUsage[] {
    return [...this.series].map(([element, { first, last, peak }]) => {
      const before = new Map(Object.entries(first.dropped));
      const dropped = Object.entries(last.dropped).map(
        ([why, count]) => [why, count - (before.get(why) ?? 0)] as const,
      );
      const traffic = {
        element,
        role: this.topology.elements.get(element)?.role ?? "",
        sent: last.sent - first.sent,
        received: last.received - first.received,
        dropped: Object.fromEntries(dropped.filter(([, count]) => count > 0)),
      };
      if (!first.usage || !last.usage || first === last) return traffic;
      const mean = cpuShare(first, last);
      return {
        ...traffic,
        cpu: { mean: rounded(mean), peak: rounded(Math.max(mean, peak.cpu)) },
        memory: { first: first.usage.rss, peak: peak.rss, last: last.usage.rss },
        loopLagMs: { p99: rounded(peak.lagP99), max: rounded(peak.lagMax) },
      };
    });
  }

  private extend(series: Series, reading: Reading): void {
    const { peak, last } = series;
    series.last = reading;
    if (!reading.usage) return;
    const { rss, loopLag } = reading.usage;
    if (reading.at - last.at >= SHORTEST_SAMPLE) peak.cpu = Math.max(peak.cpu, cpuShare(last, reading));
    peak.rss = Math.max(peak.rss, rss);
    peak.lagP99 = Math.max(peak.lagP99, loopLag.p99);
    peak.lagMax = Math.max(peak.lagMax, loopLag.max);
    this.loopLag.record(loopLag.max);
  }
}
