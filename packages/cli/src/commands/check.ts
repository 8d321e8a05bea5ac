/** `vgcs check`. */
import { Checker, type Violation } from "@vgcs/checker";
import { readTrace } from "@vgcs/inputs";
import type { TraceHeader } from "@vgcs/protocol";
import { failureLines, pathText } from "@vgcs/report";
import { Exit } from "../exit";
import { colours, plain, print } from "../terminal";

const MOST_SHOWN = 10;
const COLUMNS = 3;

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function listed(names: string[]): string {
  const more = names.length > MOST_SHOWN ? `, and ${names.length - MOST_SHOWN} more` : "";
  return names.slice(0, MOST_SHOWN).join(", ") + more;
}

/** What could not be judged, and why. */
function gapsIn({ coverage, settled, stoppedAt }: Checker, { calls }: TraceHeader): string[] {
  const { callsNotJudged, linksNotSeen, unknown, isSketch } = coverage;
  const names = callsNotJudged.map((call) => `${calls[call]?.name} (${call})`);
  const gaps = [
    isSketch && "The trace lacks set-ups, cells or connections, so only the rules that count messages were applied.",
    names.length > 0 && `A call is not judged if the trace does not show its set-up: ${listed(names)}.`,
    linksNotSeen.length > 0 && `No rule was judged where it needs a link that is not seen: ${listed(linksNotSeen)}.`,
    ...(["instance", "turn"] as const).map(
      (field) =>
        unknown[field] > 0 &&
        `The ${field} of ${counted(unknown[field], "message")} is unknown, so no rule that needs it was judged there.`,
    ),
    stoppedAt !== undefined
      ? `A message was injected at ${Math.round(stoppedAt)} ms, and no rule was judged from there on.`
      : !settled && "The trace ends before traffic had settled, so the state at its end was not judged.",
  ];
  return gaps.filter((gap) => gap !== false);
}

/** Why a trace without a violation has not passed, if it has not. */
function whyUnjudged({ messages, hasEvidence, coverage }: Checker): string | undefined {
  if (messages === 0) return "the trace has no messages";
  if (coverage.callsJudged === 0 && coverage.callsNotJudged.length > 0)
    return "the trace has messages of group calls, but the set-up of none";
  return hasEvidence ? undefined : "no rule applies to any of its messages";
}

function printViolations(violations: Violation[], count: number): void {
  const shown = violations.slice(0, MOST_SHOWN);
  for (const violation of shown) {
    const { rule, clause, element } = violation;
    print(`${colours.red("FAIL")} ${rule} (${clause}), broken by ${plain(element)}`);
    for (const line of failureLines({ ...violation, kind: "rule", mismatches: [] }, { steps: [] })) print(`  ${line}`);
    print();
  }
  if (count > shown.length) print(`and ${count - shown.length} more\n`);
}

function printOccasions(rules: [rule: string, occasions: number][]): void {
  const widest = (side: 0 | 1) => Math.max(...rules.map((entry) => String(entry[side]).length));
  const cells = rules.map(([rule, occasions]) => `${String(occasions).padStart(widest(1))} ${rule.padEnd(widest(0))}`);
  const rows = Math.ceil(cells.length / COLUMNS);
  print("Occasions on which each rule was judged:");
  for (let row = 0; row < rows; row++)
    print(`  ${cells.filter((_, index) => index % rows === row).join("  ")}`.trimEnd());
  print();
}

export async function check(path: string, { json }: { json?: boolean }): Promise<number> {
  const { header, lines } = await readTrace(path);
  const checker = new Checker(header);
  for await (const line of lines) checker.add(line);
  const violations = checker.finish();
  const { count, messages, settled, occasions, coverage } = checker;
  const reason = count === 0 ? whyUnjudged(checker) : undefined;
  const notJudged = messages === 0 ? [] : gapsIn(checker, header);
  const exit = count > 0 ? Exit.failed : reason ? Exit.couldNotRun : Exit.held;
  if (json) {
    const status = count > 0 ? "failed" : reason ? "notJudged" : "passed";
    const result = { status, reason, messages, settled, count, occasions, coverage, notJudged, violations };
    print(JSON.stringify(result, undefined, 2));
    return exit;
  }
  const rules = Object.entries(occasions);
  const judged = rules.filter(([, times]) => times > 0).length;
  if (judged > 0) printOccasions(rules);
  printViolations(violations, count);
  const verdict = count > 0 ? counted(count, "violation") : `${counted(judged, "rule")} held`;
  const idle = judged < rules.length ? ` ${counted(rules.length - judged, "rule")} had no occasion.` : "";
  const summary = reason
    ? `${colours.bold("no verdict")}: ${reason}.`
    : `${colours.bold(verdict)} in ${counted(messages, "message")} and ${counted(coverage.callsJudged, "call")}.${idle}`;
  print(`${plain(pathText(path))}: ${summary}`);
  for (const gap of notJudged) print(plain(gap));
  return exit;
}
