/** A load test on the terminal. Users' names are in it as they are: escape each line before printing it. */
import { LATENCIES } from "@vgcs/inputs";
import { occasionsText } from "@vgcs/runner";
import type { Progress } from "../measurement";
import type { LoadResult, Summary, Trial } from "../result";
import { countText, numberText, plural, rateText, shareText, sizeText, timeText } from "../units";
import { MEASURES, otherTraffic } from "./phrases";

const MOST_VIOLATIONS = 5;

/** The first column is set left, and the others right. */
function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column)))).join("   "),
  );
}

export function progressText({ elapsed, duration, offered, granted, denied, p99 }: Progress): string {
  const total = countText(duration / 1000);
  return [
    `${countText(elapsed / 1000).padStart(total.length)}/${total} s`,
    `${countText(offered)} offered, ${countText(granted)} granted, ${countText(denied)} denied`,
    `p99: grant ${timeText(p99.grant)}, settled ${timeText(p99.settled)}`,
  ].join("  ");
}

export function trialText({ rate, granted, grantP99, settledP99, why }: Trial): string {
  const figures = `${countText(granted)} granted, p99: grant ${timeText(grantP99)}, settled ${timeText(settledP99)}`;
  return `${rateText(rate).padStart(9)}  ${why ?? figures}`;
}

function presses({
  offered,
  granted,
  denied,
  unanswered,
  deniedLocally,
  deniedAfterGrant,
  deniedForCongestion,
  losses,
}: LoadResult) {
  if (offered === 0) return [];
  const outcomes = `${countText(granted)} granted, ${countText(denied)} denied, ${countText(unanswered)} unanswered`;
  const denials = [
    `${countText(deniedLocally)} by the mobile itself`,
    `${countText(deniedAfterGrant)} after an early grant`,
    `${countText(deniedForCongestion)} for congestion`,
    `${countText(losses.refused.count)} for any cause but another talker`,
  ];
  return [
    ["Presses", `${countText(offered)} offered: ${outcomes}`],
    ["Denied", denials.join(", ")],
  ];
}

function fairness({ fairness: index, contests, areas }: LoadResult) {
  if (index === null) return [];
  const anchors = areas.filter(({ kind }) => kind === "anchor");
  const share = (key: "wins" | "fairWins") => shareText(anchors.reduce((sum, area) => sum + area[key], 0) / contests);
  const text = `anchor areas won ${share("wins")} (fair share ${share("fairWins")})`;
  return [["Fairness", `${numberText(index)} over ${plural(contests, "contest")}; ${text}`]];
}

function usage({ elements, generator }: LoadResult) {
  const [busiest] = elements.toSorted((one, other) => (other.cpu?.mean ?? 0) - (one.cpu?.mean ?? 0));
  if (!busiest?.cpu) return [];
  const cpu = elements.reduce((sum, element) => sum + (element.cpu?.mean ?? 0), 0);
  const memory = elements.reduce((sum, element) => sum + (element.memory?.peak ?? 0), 0);
  const most = `most by ${busiest.element}, ${shareText(busiest.cpu.mean)}`;
  return [
    ["Elements", `${shareText(cpu)} of a core (${most}), ${sizeText(memory)}`],
    ["Generator", `${shareText(generator.cpu ?? 0)} of a core`],
  ];
}

function latencies({ latencyMs }: LoadResult): string[] {
  const row = (name: string, { count, p50, p90, p99, max }: Summary) => [
    name,
    countText(count),
    ...[p50, p90, p99, max].map(timeText),
  ];
  const rows = LATENCIES.filter((measure) => latencyMs[measure].count > 0).flatMap((measure) => {
    const whole = latencyMs[measure];
    const parts = measure === "grant" || measure === "settled" ? Object.entries(whole.by) : [];
    const telling = parts.filter(([, { count }]) => count < whole.count);
    return [row(MEASURES[measure].title, whole), ...telling.map(([part, summary]) => row(`  ${part}`, summary))];
  });
  return rows.length === 0 ? [] : table([["Latency", "samples", "p50", "p90", "p99", "max"], ...rows]);
}

function rules({ violations: count, violationDetails, rules: all }: LoadResult): string[] {
  const shown = violationDetails.slice(0, MOST_VIOLATIONS);
  const lines = shown.map(({ rule, clause, element, summary }) => `${element} broke ${rule} (${clause}): ${summary}`);
  if (count > shown.length) lines.push(`and ${countText(count - shown.length)} more`);
  return [occasionsText(all) ?? "No rule had an occasion to be judged.", ...lines];
}

/** Paragraphs, with an empty line before each. */
export function summaryLines(result: LoadResult): string[] {
  const recovery = result.recoveryMs === undefined ? [] : [["Recovery", timeText(result.recoveryMs)]];
  const facts = [...presses(result), ...otherTraffic(result), ...fairness(result), ...recovery, ...usage(result)];
  const width = Math.max(...facts.map(([name = ""]) => name.length));
  const pairs = facts.map(([name = "", text]) => `${name.padEnd(width)}   ${text}`);
  return [pairs, latencies(result), rules(result)].flatMap((lines) => (lines.length > 0 ? ["", ...lines] : []));
}
