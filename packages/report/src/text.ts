/** Results as plain text, for the terminal, JUnit and thrown errors. */
import { printable } from "@vgcs/inputs";
import type { Millis, TraceMessage } from "@vgcs/protocol";
import type { Failure, RequirementResult, ScenarioResult } from "@vgcs/testbed";
import { isAbsolute, relative } from "node:path";
import { droppedText } from "./dropped";

const LONGEST_VALUE = 40;
const MOST_MISMATCHES = 8;

export function durationText(time: Millis): string {
  return time < 999.5 ? `${Math.round(time)} ms` : `${Number((time / 1000).toFixed(time < 10_000 ? 2 : 1))} s`;
}

/** A value as a scenario file would hold it. */
export function valueText(value: unknown): string {
  if (value === null || value === undefined) return "none";
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  return typeof value === "string" && /^(?!none$)[\w.+-]+$/.test(value) ? value : JSON.stringify(value);
}

/** A message as a flow line would name it. */
export function messageText({ from, to, message, fields }: TraceMessage): string {
  const parts = Object.entries(fields).map(([name, value]) => {
    const text = valueText(value);
    return value === true ? name : `${name}=${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
  });
  return [from, "->", to, message, ...parts].join(" ");
}

export const timedText = (line: TraceMessage): string => `  ${line.t.toFixed(1).padStart(9)}  ${messageText(line)}`;

/** The clause, the messages that earned or broke a requirement, and how to repeat it. */
export function requirementLines({ clause, status, messages = [], parts = [], command }: RequirementResult): string[] {
  const earned = parts.flatMap(({ element, part, messages }) => [`${element} ${part}`, ...messages.map(timedText)]);
  const evidence = status === "failed" ? messages.map(timedText) : earned;
  return [`clause: ${clause}`, ...evidence, ...(command === undefined ? [] : [`repeat with: ${command}`])];
}

/** A path from the working folder, if it lies within it. */
export function pathText(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.startsWith("..") ? path : near || ".";
}

/** One short block. The first line begins with the place, in the form that editors turn into a link. */
export function failureLines(failure: Failure, scenario: Pick<ScenarioResult, "file" | "steps">): string[] {
  const step = failure.step === undefined ? undefined : scenario.steps[failure.step];
  const place = scenario.file && [pathText(scenario.file), step?.line].filter(Boolean).join(":");
  const lines = [place ? `${place}: ${failure.summary}` : failure.summary];
  if (step) lines.push(`  step      ${step.text.length > 110 ? `${step.text.slice(0, 109)}…` : step.text}`);
  for (const { who, expected, seen } of failure.mismatches.slice(0, MOST_MISMATCHES)) {
    if (who) lines.push(`  who       ${who}`);
    lines.push(`  expected  ${expected}`, `  seen      ${seen}`);
  }
  const more = failure.mismatches.length - MOST_MISMATCHES;
  if (more > 0) lines.push(`  and ${more} more`);
  for (const dropped of failure.dropped ?? []) lines.push(`  before    ${droppedText(dropped, scenario.steps)}`);
  if (failure.messages.length > 0) lines.push(failure.kind === "rule" ? "  shown by" : "  last messages");
  lines.push(...failure.messages.map(timedText));
  if (failure.log) lines.push("  end of its log", ...failure.log.map((line) => `    ${line}`));
  return lines
    .flatMap((line, index) => (index === 0 && failure.kind === "testbed" ? line.split("\n") : line))
    .map(printable);
}
