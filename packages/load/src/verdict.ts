/** Holds the figures against the profile's thresholds. */
import { type LoadProfile, LOSSES, type Threshold } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Distribution, Figures, Interval, Loss, LossCount, ThresholdResult } from "./result";
import { countText, numberText, shareText, sizeText, timeText } from "./units";

type Of<K extends Threshold["kind"]> = Extract<Threshold, { kind: K }>;

/** Whatever was due this long before a surge was answered before it began. */
const CALM: Millis = 1000;

const isLoss = (measure: string): measure is Loss => LOSSES.some((loss) => loss === measure);

const none = (measure: Of<"count">["measure"]): Of<"count"> => ({ kind: "count", measure, atMost: 0, share: false });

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

/** Where nothing was offered, nothing is lost or denied; that is no evidence. */
function within(name: string, { count: seen, of }: LossCount, { atMost: limit, share }: Of<"count">): ThresholdResult {
  return atMost(name, of === 0 ? null : seen / (share ? of : 1), limit, share ? shareText : countText);
}

function count(threshold: Of<"count">, figures: Figures): ThresholdResult {
  const { measure, share } = threshold;
  if (!isLoss(measure)) {
    const of = measure === "violations" && !share ? 1 : figures.offered;
    return within(measure, { count: figures[measure], of }, threshold);
  }
  const loss = figures.losses[measure];
  const result = within(measure, loss, threshold);
  if (result.held || loss.count === 0) return result;
  const causes = Object.entries(loss.causes).map(([cause, times]) => `${countText(times)} ${cause}`);
  return { ...result, seen: `${result.seen} of ${countText(loss.of)} (${causes.join(", ")})` };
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
    // While one mobile talks, the others refuse their own presses, which leaves no sample and no late answer.
    return (interval) => (interval[measure][statistic] ?? (interval.unanswered > 0 ? Infinity : 0)) <= threshold.atMost;
  }
  if (threshold.kind !== "count") return undefined;
  const { measure, share, atMost: limit } = threshold;
  const keeps = ({ count: seen, of }: LossCount) => seen <= limit * (share ? of : 1);
  if (measure === "denied") return ({ denied, offered }) => keeps({ count: denied, of: offered });
  return isLoss(measure) ? ({ losses }) => keeps(losses[measure] ?? { count: 0, of: 0 }) : undefined;
}

/** Whether anything that was due in the interval went as it should. */
function isServed({ offered, losses: { unanswered, refused, cutOff: _turns, ...others } }: Interval): boolean {
  const presses = offered - (unanswered?.count ?? 0) - (refused?.count ?? 0);
  return presses > 0 || Object.values(others).some((loss) => loss.of > loss.count);
}

/** From the surge's end to the start of the intervals that all keep the thresholds. Null if there are none. */
function recovery(surgeEnd: Millis, thresholds: readonly Threshold[], timeline: readonly Interval[]): Millis | null {
  const tests = thresholds.flatMap((threshold) => intervalTest(threshold) ?? []);
  const after = timeline.filter(({ to }) => to > surgeEnd);
  const good = after.slice(after.findLastIndex((interval) => !tests.every((keeps) => keeps(interval))) + 1);
  const [first] = good;
  return first && good.some(isServed) ? Math.max(0, first.from - surgeEnd) : null;
}

/** The limits of 0 on the losses for which the profile has none. What is `refused` is a part of what is `denied`. */
function unallowed(thresholds: readonly Threshold[]): Loss[] {
  const given = new Set(thresholds.flatMap((one) => (one.kind === "count" ? one.measure : [])));
  return LOSSES.filter((loss) => !given.has(loss) && !(loss === "refused" && given.has("denied")));
}

/** What recovery does not excuse: a measure that never had a sample, and losses before the surge. */
function apartFromSurge(threshold: Threshold, surgeStart: Millis, figures: Figures): ThresholdResult[] {
  if (threshold.kind === "latency") {
    return figures.latencyMs[threshold.measure].count === 0 ? [latency(threshold, figures)] : [];
  }
  if (threshold.kind !== "count" || !isLoss(threshold.measure)) return [];
  const { measure } = threshold;
  const calm = figures.timeline.flatMap(({ to, losses }) => (to <= surgeStart - CALM && losses[measure]) || []);
  const sum = (key: keyof LossCount) => calm.reduce((total, loss) => total + loss[key], 0);
  const result = within(`${measure} before the surge`, { count: sum("count"), of: sum("of") }, threshold);
  return result.held || sum("count") === 0 ? [] : [result];
}

/**
 * A broken rule or a loss fails a run unless the profile allows for it. In a run that was cut short, what is missing may
 * only have had no time. With a `recovery` threshold, those that it is judged by need not hold from the surge until the
 * network has recovered.
 */
export function verdict(
  { thresholds, surge }: LoadProfile,
  figures: Figures,
  isComplete: boolean,
): { thresholds: ThresholdResult[]; recoveryMs?: Millis | null } {
  const broken = unallowed(thresholds)
    .filter((loss) => figures.losses[loss].count > 0)
    .map(none);
  const allowsViolations = thresholds.some((one) => one.kind === "count" && one.measure === "violations");
  const all = [...thresholds, ...(isComplete ? broken : []), ...(allowsViolations ? [] : [none("violations")])];
  const recoveryMs = surge && recovery(surge.after + surge.for, all, figures.timeline);
  const recovers = thresholds.some(({ kind }) => kind === "recovery");
  const results = all.flatMap((threshold) => {
    if (threshold.kind === "recovery") {
      const result = atMost("recovery", recoveryMs, threshold.atMost, timeText);
      return recoveryMs === null ? { ...result, seen: "none" } : result;
    }
    const isExcused = surge && recovers && intervalTest(threshold);
    return isExcused ? apartFromSurge(threshold, surge.after, figures) : judge(threshold, figures);
  });
  return { thresholds: results, recoveryMs };
}

/** A profile that only keeps calls up has measured something if it sets a limit, such as on memory. */
export function offeredNothing(profile: LoadProfile, { losses }: Figures): boolean {
  const { presses, bursts, sms, setUps, moves, thresholds } = profile;
  if (!(presses ?? bursts ?? sms ?? setUps ?? moves)) return thresholds.every(({ kind }) => kind === "count");
  return LOSSES.every((loss) => losses[loss].of === 0);
}
