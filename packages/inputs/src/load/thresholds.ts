/** The limits that a load test must keep. */
import * as is from "../reader/scalars";
import { about, record, refine, type Shape, titled } from "../reader/shapes";
import { COUNTS, LATENCIES, STATISTICS, type Threshold } from "./types";

const PARTS = ["normal", "privileged", "emergency", "anchor", "relay"] as const;

const each = <K extends string, T>(keys: readonly K[], shape: (key: K) => Shape<T>) =>
  Object.fromEntries(keys.map((key) => [key, shape(key)])) as Record<K, Shape<T>>;

/** A map whose every key gives thresholds. */
function gathered(shapes: Record<string, Shape<Threshold[]>>, example?: string): Shape<Threshold[]> {
  return refine(record(shapes), (values, field) => {
    const empty = field.node.kind !== "map" || field.node.entries.length === 0;
    if (example && empty) return field.fail(`sets no limit: write one, such as ${example}`);
    return Object.keys(shapes).flatMap((key) => values[key] ?? []);
  });
}

function latency(measure: (typeof LATENCIES)[number]): Shape<Threshold[]> {
  const statistics = (of?: (typeof PARTS)[number]) =>
    each(STATISTICS, (statistic) =>
      refine(is.duration, (atMost): Threshold[] => [
        { kind: "latency", measure, statistic, ...(of && { of }), atMost },
      ]),
    );
  const example = "{ p99: 300ms }";
  return gathered(
    { ...statistics(), ...each(PARTS, (part) => titled("limits", gathered(statistics(part), example))) },
    example,
  );
}

const count = (measure: (typeof COUNTS)[number]) =>
  is.scalar("a count, or a share such as 1%", is.share.schema, (typed, field): Threshold[] | undefined => {
    const share = typed.endsWith("%");
    const atMost = (share ? is.share : is.whole(0, Number.MAX_SAFE_INTEGER)).read(field);
    return atMost === undefined ? undefined : [{ kind: "count", measure, atMost, share }];
  });

const bytes = is.scalar("a size, such as 500MB or 1GiB", { type: "string" }, (typed, _field, bad) => {
  const [, number, prefix = "", binary] =
    new RegExp(String.raw`^(${is.DECIMAL})\s*([kmg])(i?)b$`, "i").exec(typed) ?? [];
  return number ? Number(number) * (binary ? 1024 : 1000) ** ("kmg".indexOf(prefix.toLowerCase()) + 1) : bad();
});

export const thresholds = gathered({
  ...each(LATENCIES, (measure) => titled("latency", latency(measure))),
  ...each(COUNTS, count),
  fairness: about(
    "The least that Jain's index may be.",
    refine(is.share, (atLeast) => [{ kind: "fairness", atLeast }]),
  ),
  recovery: about(
    "How soon after the surge the limits on grant, settled, denied and the losses must hold again.",
    refine(is.duration, (atMost) => [{ kind: "recovery", atMost }]),
  ),
  cpu: about(
    "The most of one core that any element may use.",
    refine(is.shareUpTo(64), (atMost) => [{ kind: "usage", measure: "cpu", atMost }]),
  ),
  memory: about(
    "The most resident memory of any element.",
    refine(bytes, (atMost) => [{ kind: "usage", measure: "memory", atMost }]),
  ),
});
