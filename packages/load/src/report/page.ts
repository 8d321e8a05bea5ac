/** `load.html`: one file with no script. */
import { LATENCIES } from "@vgcs/inputs";
import { type Markup, markup, pageHtml } from "@vgcs/web";
import type { Counts, LoadResult, Summary } from "../result";
import { countText, numberText, plural, rateText, shareText, sizeText, timeText } from "../units";
import { byPercentile, latencyOverTime, pressesOverTime } from "./page-plots";
import css from "./page.css?text";
import { incompleteness, MEASURES, otherTraffic, searchText, settingText, verdictWord } from "./phrases";

type Cell = string | Markup;
type Row = readonly Cell[] | { part: readonly Cell[] };

/** The first column names the row, and the others hold figures. A `part` belongs to the row above it. */
function table(head: readonly string[], rows: readonly Row[]): Markup | false {
  const cells = (row: readonly Cell[]) =>
    row.map((cell, index) => (index === 0 ? markup`<td>${cell}</td>` : markup`<td class="number">${cell}</td>`));
  const line = (row: Row) =>
    "part" in row ? markup`<tr class="part">${cells(row.part)}</tr>\n` : markup`<tr>${cells(row)}</tr>\n`;
  const heading = head.map((name, index) => markup`<th class="${index > 0 && "number"}">${name}</th>`);
  return rows.length > 0 && markup`<div class="card sheet"><table><tr>${heading}</tr>\n${rows.map(line)}</table></div>`;
}

const section = (title: string, body: Markup | false, note?: string) =>
  body && markup`<h2>${title}</h2>${note && markup`<p class="muted">${note}</p>`}${body}`;

const mark = (held: boolean) => markup`<span class="badge ${held ? "good" : "bad"}">${held ? "held" : "failed"}</span>`;

/** An SVG, since the page's policy allows no style attribute. `tick` marks a second value. */
function bar(share: number, tick?: number): Markup {
  const percent = (value: number) => `${(100 * Math.min(1, value)).toFixed(1)}%`;
  const marker = tick !== undefined && markup`<rect class="tick" x="${percent(tick)}" width="2" height="100%"/>`;
  return markup`<svg class="bar" aria-hidden="true"><rect y="3" width="${percent(share)}" height="6" rx="2"/>${marker}</svg>`;
}

function tiles({ offered, granted, unanswered, violations, fairness, latencyMs, durationMs }: LoadResult): Markup {
  const rate = (count: number) => (durationMs > 0 ? `, ${rateText((1000 * count) / durationMs)}` : "");
  const figures: [string, string, boolean?][] = [
    [countText(offered), `presses${rate(offered)}`],
    [countText(granted), `granted${rate(granted)}`],
    [timeText(latencyMs.grant.p99), "grant, p99"],
    [timeText(latencyMs.settled.p99), "settled, p99"],
    [fairness === null ? "–" : numberText(fairness), "fairness (Jain)"],
    [countText(unanswered), "unanswered", unanswered > 0],
    [countText(violations), "rules broken", violations > 0],
  ];
  const tile = ([figure, name, bad]: (typeof figures)[number]) =>
    markup`<div class="card ${bad && "bad"}"><b>${figure}</b><span>${name}</span></div>`;
  return markup`<div class="tiles">${figures.map(tile)}</div>`;
}

function notices(result: LoadResult): Markup {
  const { ending, search, warnings } = result;
  const trouble = incompleteness(result);
  const log = "log" in ending && markup`<pre>${ending.log.join("\n")}</pre>`;
  return markup`${trouble && markup`<div class="card notice bad">${trouble}.${log}</div>`}
${search && markup`<div class="card notice normal">${searchText(search)}</div>`}
${warnings.map((warning) => markup`<div class="card notice warn">${warning}</div>`)}`;
}

function thresholds(result: LoadResult) {
  const rows = result.thresholds.map(({ name, limit, seen, held, generatorAtFault }) => [
    markup`${name}${generatorAtFault && markup` <span class="muted">by the generator's lag</span>`}`,
    limit,
    seen,
    mark(held),
  ]);
  return table(["Threshold", "Limit", "Seen", "Result"], rows);
}

function latencies({ latencyMs, networkLatencyMs }: LoadResult) {
  const figures = ({ count, p50, p90, p99, p999, max }: Summary) => [
    countText(count),
    ...[p50, p90, p99, p999, max].map(timeText),
  ];
  const rows = LATENCIES.filter((measure) => latencyMs[measure].count > 0).flatMap((measure): Row[] => {
    const { title, meaning } = MEASURES[measure];
    const whole = latencyMs[measure];
    const parts = measure === "generatorLag" ? [] : Object.entries(whole.by);
    if (measure === "grant" || measure === "settled") parts.push(["without generator lag", networkLatencyMs[measure]]);
    return [
      [markup`<b>${title}</b> <span class="muted">${meaning}</span>`, ...figures(whole)],
      ...parts.map(([part, summary]) => ({ part: [part, ...figures(summary)] })),
    ];
  });
  return table(["Measure", "Samples", "p50", "p90", "p99", "p99.9", "Max"], rows);
}

function presses(result: LoadResult) {
  const columns: [keyof Counts, string][] = [
    ["offered", "Offered"],
    ["granted", "Granted"],
    ["denied", "Denied"],
    ["deniedLocally", "… by the mobile"],
    ["deniedAfterGrant", "… after an early grant"],
    ["deniedForCongestion", "… for congestion"],
    ["unanswered", "Unanswered"],
  ];
  const figures = (counts: Counts) => columns.map(([key]) => countText(counts[key]));
  const parts = Object.entries(result.by).map(([part, counts]) => ({ part: [part, ...figures(counts)] }));
  const rows = result.offered > 0 ? [[markup`<b>All presses</b>`, ...figures(result)], ...parts] : [];
  const others = otherTraffic(result).map(([name, text]) => markup`<dt>${name}</dt><dd>${text}</dd>`);
  const all = table(["", ...columns.map(([, title]) => title)], rows);
  return others.length === 0 ? all : markup`${all}<dl class="card pairs">${others}</dl>`;
}

function areas({ areas: shares, contests }: LoadResult) {
  const scale = Math.max(...shares.flatMap(({ wins, fairWins }) => [wins, fairWins])) * 1.05;
  const rows = shares.map(({ msc, kind, wins, fairWins, contests: entered }) => [
    markup`${msc} <span class="muted">as ${kind}</span>`,
    ...[entered, wins].map(countText),
    shareText(wins / contests),
    shareText(fairWins / contests),
    bar(wins / scale, fairWins / scale),
  ]);
  return table(["Area", "Contests", "Wins", "Share", "Fair share", ""], rows);
}

function elements({ elements: all, generator }: LoadResult) {
  const measured = all.some(({ cpu }) => cpu);
  const rows = all
    .toSorted((one, other) => (other.cpu?.mean ?? 0) - (one.cpu?.mean ?? 0) || other.sent - one.sent)
    .map(({ element, sent, received, dropped, cpu, memory, loopLagMs }): Cell[] => [
      element,
      ...[sent, received, Object.values(dropped).reduce((sum, count) => sum + count, 0)].map(countText),
      ...(cpu && memory && loopLagMs
        ? [
            bar(cpu.mean, cpu.peak),
            shareText(cpu.mean),
            shareText(cpu.peak),
            sizeText(memory.peak),
            timeText(loopLagMs.max),
          ]
        : []),
    ]);
  if (generator.cpu !== undefined) {
    const name = markup`<span class="muted">the generator's own process</span>`;
    rows.push([name, "", "", "", bar(generator.cpu), shareText(generator.cpu), "", "", ""]);
  }
  const usage = measured ? ["", "CPU", "Peak CPU", "Peak memory", "Worst loop lag"] : [];
  return table(["Element", "Sent", "Received", "Dropped", ...usage], rows);
}

function trials({ search }: LoadResult) {
  const rows = (search?.trials ?? [])
    .toSorted((one, other) => one.rate - other.rate)
    .map(({ rate, granted, grantP99, settledP99, ok, why }) => [
      markup`<b>${rateText(rate)}</b> <span class="muted">${why}</span>`,
      countText(granted),
      ...[grantP99, settledP99].map(timeText),
      mark(ok),
    ]);
  return table(["Rate", "Granted", "Grant p99", "Settled p99", ""], rows);
}

function violations({ violationDetails }: LoadResult) {
  const rows = violationDetails.map(({ rule, clause, element, summary, t }) => [
    markup`<b>${rule}</b> <span class="muted">${clause}</span><br>${summary}`,
    element,
    timeText(t),
  ]);
  return table(["Rule", "Element", "At"], rows);
}

function occasions({ rules }: LoadResult) {
  const rows = rules
    .filter((rule) => rule.occasions > 0)
    .map(({ rule, clause, occasions: count }) => [
      markup`<b>${rule}</b> <span class="muted">${clause}</span>`,
      countText(count),
    ]);
  return table(["Rule", "Occasions"], rows);
}

export function pageText(result: LoadResult): string {
  const { ok, name, startedAt, contests } = result;
  const word = verdictWord(result);
  const fairness = `${plural(contests, "contest")} between areas. The fair share, marked on each bar, gives every contender the same chance.`;
  const body = markup`<header class="topbar">
<span class="badge ${ok ? "passed" : "failed"}">${word}</span><h1>${name}</h1>
<span class="spacer"></span><span class="muted">${settingText(result)} · ${startedAt.slice(0, 16).replace("T", " ")} UTC</span>
</header>
<main class="document">
${notices(result)}
${tiles(result)}
<div class="plots">${byPercentile(result)}${latencyOverTime(result)}${pressesOverTime(result)}${thresholds(result)}</div>
${section("Rules broken", violations(result))}
${section("Search", trials(result))}
${section("Latency", latencies(result), "Counted from when the press, set-up or message was due. Presses that a mobile denies by itself are left out.")}
${section("Traffic", presses(result))}
${section("Fairness", areas(result), fairness)}
${section("Elements", elements(result))}
${section("Rules judged", occasions(result), "The checker's other rules had no occasion, or are not applied under load.")}
</main>`;
  return pageHtml({ title: `${word}: ${name}`, css, body });
}
