/** The page's plots. */
import type { Markup } from "@vgcs/web";
import type { Interval, LoadResult, Measure } from "../result";
import { rateText, timeText } from "../units";
import { MEASURES } from "./phrases";
import { linearAxis, logAxis, percentileAxis, plot, type Series } from "./svg-plot";

const LEAST_LATENCY = 0.1;

const STYLES: Partial<Record<Measure, string>> = {
  grant: "via-a",
  settled: "via-msc",
  preemption: "via-gcr",
  setUp: "via-radio",
  sms: "via-sms",
  generatorLag: "via-vlr dashed",
};

const values = (series: readonly Series[]): number[] =>
  series.flatMap(({ points }) => points.flatMap(([, y]) => y ?? []));

export function byPercentile({ latencyMs }: LoadResult): Markup {
  const series = (Object.entries(STYLES) as [Measure, string][]).map(([measure, style]) => ({
    name: MEASURES[measure].title,
    style,
    points: latencyMs[measure].curve,
  }));
  const highest = Math.max(0, ...series.map(({ points }) => points.at(-1)?.[0] ?? 0));
  const y = logAxis(values(series), LEAST_LATENCY, timeText);
  return plot({ title: "Latency by percentile", x: percentileAxis(highest), y, series });
}

function overTime({ timeline, surge }: LoadResult) {
  const end = timeline.at(-1)?.to ?? 0;
  return {
    x: linearAxis(end, (time) => (time === 0 ? "0" : timeText(time)), true),
    band:
      surge && surge.after < end
        ? { from: surge.after, to: Math.min(end, surge.after + surge.for), name: "surge" }
        : undefined,
    line: (name: string, style: string, value: (interval: Interval) => number | null): Series => ({
      name,
      style,
      points: timeline.map((interval) => [(interval.from + interval.to) / 2, value(interval)]),
    }),
  };
}

export function latencyOverTime(result: LoadResult): Markup {
  const { line, ...frame } = overTime(result);
  const series = [
    line("Grant p99", "via-a", ({ grant }) => grant.p99),
    line("p50", "via-a dashed", ({ grant }) => grant.p50),
    line("Settled p99", "via-msc", ({ settled }) => settled.p99),
    line("p50", "via-msc dashed", ({ settled }) => settled.p50),
    line("Generator lag p99", "via-vlr dashed", ({ generatorLag }) => generatorLag.p99),
  ];
  return plot({ title: "Latency over time", ...frame, y: logAxis(values(series), LEAST_LATENCY, timeText), series });
}

export function pressesOverTime(result: LoadResult): Markup {
  const { line, ...frame } = overTime(result);
  const styles = { offered: "via-vlr", granted: "good", denied: "warn", unanswered: "bad" };
  const series = (Object.keys(styles) as (keyof typeof styles)[])
    .filter((count) => result[count] > 0)
    .map((count) => line(count, styles[count], (interval) => (1000 * interval[count]) / (interval.to - interval.from)));
  return plot({
    title: "Presses over time",
    ...frame,
    y: linearAxis(Math.max(0, ...values(series)), rateText),
    series,
  });
}
