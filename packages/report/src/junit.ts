/** `junit.xml`: one test case for each scenario. */
import { printable } from "@vgcs/inputs";
import type { RunResult, ScenarioResult } from "@vgcs/testbed";
import { failureLines, pathText } from "./text";

/** XML 1.0 has no way to write most control characters, lone surrogates or the two non-characters. */
export const xmlEscaped = (text: string): string =>
  printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function xmlAttributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : ` ${name}="${xmlEscaped(String(value))}"`))
    .join("");
}

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

function outcome(scenario: ScenarioResult): string | undefined {
  const [first] = scenario.failures;
  if (scenario.status === "passed") return undefined;
  if (!first) return `<skipped${xmlAttributes({ message: scenario.reason })}/>`;
  const tag = scenario.status === "error" ? "error" : "failure";
  const lines = scenario.failures.flatMap((failure) => failureLines(failure, scenario));
  if (scenario.seed !== undefined) lines.push(`seed ${scenario.seed}`);
  return `<${tag}${xmlAttributes({ message: first.summary, type: first.kind })}>${lines.map(xmlEscaped).join("\n")}</${tag}>`;
}

/** The times of the steps that count from an action. */
function deadlines({ steps }: ScenarioResult): string | undefined {
  const lines = steps.flatMap(({ index, text, heldAfterMs }) =>
    heldAfterMs === undefined ? [] : [xmlEscaped(`step ${index + 1} held ${heldAfterMs} ms after the action: ${text}`)],
  );
  return lines.length > 0 ? `<system-out>${lines.join("\n")}</system-out>` : undefined;
}

function testCase(scenario: ScenarioResult): string {
  const file = scenario.file && pathText(scenario.file);
  const about = xmlAttributes({
    name: scenario.name,
    classname: file ?? "vgcs",
    file,
    time: seconds(scenario.durationMs),
  });
  const body = [outcome(scenario), deadlines(scenario)].filter(Boolean).join("\n      ");
  return body ? `    <testcase${about}>\n      ${body}\n    </testcase>` : `    <testcase${about}/>`;
}

export function junitText({ on, counts, scenarios, durationMs, startedAt }: RunResult): string {
  const totals = { tests: scenarios.length, failures: counts.failed, errors: counts.error, time: seconds(durationMs) };
  const suite = { ...totals, skipped: counts.skipped + counts.notTestable, timestamp: startedAt.slice(0, 19) };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${xmlAttributes({ name: "vgcs", ...totals })}>`,
    `  <testsuite${xmlAttributes({ name: `vgcs on ${on}`, ...suite })}>`,
    ...scenarios.map(testCase),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
