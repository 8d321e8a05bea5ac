/** `junit.xml`: one test case for each scenario and, from `vgcs conform`, one for each requirement. */
import { printable } from "@vgcs/inputs";
import type { RequirementResult, RunResult, ScenarioResult } from "@vgcs/testbed";
import { STATUS_WORDS } from "./page/data";
import { failureLines, pathText, requirementLines } from "./text";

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

function requirementCase(requirement: RequirementResult): string {
  const { id, title, status, reason } = requirement;
  const about = xmlAttributes({ name: `${id} ${title}`, classname: "requirements" });
  const text = requirementLines(requirement).map(xmlEscaped).join("\n");
  const skipped = `<skipped${xmlAttributes({ message: `${STATUS_WORDS[status]}: ${reason}` })}/>`;
  const failure = `<failure${xmlAttributes({ message: reason })}>${text}</failure>`;
  const body = status === "passed" ? `<system-out>${text}</system-out>` : status === "failed" ? failure : skipped;
  return `    <testcase${about}>\n      ${body}\n    </testcase>`;
}

/** A run that was cut short, or judged nothing, must not look like one that passed. */
const unfinishedCase = (reason: string): string =>
  `    <testcase name="The run" classname="vgcs">\n      <error${xmlAttributes({ message: reason, type: "testbed" })}/>\n    </testcase>`;

function suiteOf(name: string, cases: readonly string[], totals: Record<string, string | number>): string[] {
  return [`  <testsuite${xmlAttributes({ name, tests: cases.length, ...totals })}>`, ...cases, "  </testsuite>"];
}

export function junitText(run: RunResult): string {
  const { on, counts, scenarios, noVerdict, role } = run;
  const cases = [...scenarios.map(testCase), ...(noVerdict === undefined ? [] : [unfinishedCase(noVerdict)])];
  const errors = counts.error + cases.length - scenarios.length;
  const [time, timestamp] = [seconds(run.durationMs), run.startedAt.slice(0, 19)];
  const skipped = counts.skipped + counts.notTestable;
  const suites = suiteOf(`vgcs on ${on}`, cases, { failures: counts.failed, errors, time, skipped, timestamp });

  const requirements = role === undefined ? [] : run.requirements;
  const having = (...statuses: string[]) => requirements.filter(({ status }) => statuses.includes(status)).length;
  const table = { failures: having("failed"), errors: 0, skipped: having("notTestable", "notApplicable"), timestamp };
  if (role !== undefined) suites.unshift(...suiteOf(`vgcs conform ${role}`, requirements.map(requirementCase), table));

  const totals = { tests: cases.length + requirements.length, failures: counts.failed + table.failures, errors, time };
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${xmlAttributes({ name: "vgcs", ...totals })}>`];
  return [...head, ...suites, "</testsuites>\n"].join("\n");
}
