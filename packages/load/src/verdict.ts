/** Holds the figures against the profile's thresholds. */
import type { LoadProfile, Threshold } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Distribution, Figures, Interval, ThresholdResult } from "./result";
import { countText, numberText, shareText, sizeText, timeText } from "./units";

type Of<K extends Threshold["kind"]> = Extract<Threshold, { kind: K }>;

/** A measure without samples has shown nothing, and so fails. */
function atMost(name: string, value: number | null | undefined, limit: number, text: (value: number) => string) {
  const known = value !== null && value !== undefined;
  return {
    name,
    limit: `at most ${text(limit)}`,
    seen: known ? text(value) : "no samples",
    held: known && value <= limit,
  };
}

function latency({ measure, statistic, of, atMost: limit }: Of<"latency">, figures: Figures): ThresholdResult {
  const valueIn = (distribution: Distribution) => (of ? distribution.by[of] : distribution)?.[statistic];
  const name = `${measure} ${statistic}${of ? ` (${of})` : ""}`;
  const result = atMost(name, valueIn(figures.latencyMs[measure]), limit, timeText);
  if (result.held) return result;
  const net = measure === "grant" || measure === "settled" ? valueIn(figures.networkLatencyMs[measure]) : undefined;
  const isGenerator = measure === "generatorLag" || (net ?? Infinity) <= limit;
  return isGenerator ? { ...result, generatorAtFault: true } : result;
}

function count({ measure, atMost: limit, share }: Of<"count">, figures: Figures): ThresholdResult {
  const { offered } = figures;
  // With no press, none is unanswered or denied; that is no evidence.
  const value = offered === 0 && (share || measure !== "violations") ? null : figures[measure] / (share ? offered : 1);
  return atMost(measure, value, limit, share ? shareText : countText);
}

function usage({ measure, atMost: limit }: Of<"usage">, { elements }: Figures): ThresholdResult {
  const [most] = elements
    .flatMap(({ element, cpu, memory }) => (cpu && memory ? { element, cpu: cpu.mean, memory: memory.peak } : []))
    .sort((one, other) => other[measure] - one[measure]);
  const result = atMost(measure, most?.[measure], limit, measure === "cpu" ? shareText : sizeText);
  return most ? { ...result, seen: `${result.seen} (${most.element})` } : result;
}

function fairness({ atLeast }: Of<"fairness">, { fairness: index }: Figures): ThresholdResult {
  const seen = index === null ? "no samples" : numberText(index);
  return { name: "fairness", limit: `at least ${numberText(atLeast)}`, seen, held: index !== null && index >= atLeast };
}

function judge(threshold: Exclude<Threshold, Of<"recovery">>, figures: Figures): ThresholdResult {
  if (threshold.kind === "latency") return latency(threshold, figures);
  if (threshold.kind === "count") return count(threshold, figures);
  return threshold.kind === "usage" ? usage(threshold, figures) : fairness(threshold, figures);
}

/** Those that the timeline can tell of, and that recovery is judged by. */
function intervalTest(threshold: Threshold): ((interval: Interval) => boolean) | undefined {
  if (threshold.kind === "latency" && !threshold.of) {
    const { measure, statistic } = threshold;
    if (measure !== "grant" && measure !== "settled" && measure !== "generatorLag") return undefined;
    return (interval) => (interval[measure][statistic] ?? (interval.offered > 0 ? Infinity : 0)) <= threshold.atMost;
  }
  if (threshold.kind !== "count" || (threshold.measure !== "unanswered" && threshold.measure !== "denied"))
    return undefined;
  const { measure, share } = threshold;
  return (interval) => interval[measure] <= threshold.atMost * (share ? interval.offered : 1);
}

/** From the surge's end to the start of the intervals that all keep the thresholds. Null if there are none. */
function recovery(surgeEnd: Millis, thresholds: readonly Threshold[], timeline: readonly Interval[]): Millis | null {
  const tests = thresholds.flatMap((threshold) => intervalTest(threshold) ?? []);
  const after = timeline.filter(({ to }) => to > surgeEnd);
  const good = after.slice(after.findLastIndex((interval) => !tests.every((keeps) => keeps(interval))) + 1);
  const [first] = good;
  return first && tests.length > 0 && good.some(({ granted }) => granted > 0)
    ? Math.max(0, first.from - surgeEnd)
    : null;
}

/**
 * With a `recovery` threshold, those that it is judged by need hold only once the network has recovered. A broken rule
 * fails a run unless the profile allows for it.
 */
export function verdict(
  { thresholds, surge }: LoadProfile,
  figures: Figures,
): { thresholds: ThresholdResult[]; recoveryMs?: Millis | null } {
  const recoveryMs = surge && recovery(surge.after + surge.for, thresholds, figures.timeline);
  const recovers = thresholds.some(({ kind }) => kind === "recovery");
  const allowsViolations = thresholds.some((one) => one.kind === "count" && one.measure === "violations");
  const rules: Threshold[] = allowsViolations
    ? []
    : [{ kind: "count", measure: "violations", atMost: 0, share: false }];
  const results = [...thresholds, ...rules].flatMap((threshold) => {
    if (threshold.kind !== "recovery") return recovers && intervalTest(threshold) ? [] : judge(threshold, figures);
    const result = atMost("recovery", recoveryMs, threshold.atMost, timeText);
    return recoveryMs === null ? { ...result, seen: "none" } : result;
  });
  return { thresholds: results, recoveryMs };
}
