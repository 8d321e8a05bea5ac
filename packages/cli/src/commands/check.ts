/** `vgcs check`. */
import { Checker, RULES } from "@vgcs/checker";
import { readTrace } from "@vgcs/inputs";
import { failureLines, pathText } from "@vgcs/report";
import { Exit } from "../exit";
import { colours, plain, print } from "../terminal";

const MOST_SHOWN = 10;

export async function check(path: string, { json }: { json?: boolean }): Promise<number> {
  const { header, lines } = await readTrace(path);
  const checker = new Checker(header);
  for await (const line of lines) checker.add(line);
  const violations = checker.finish();
  const { count, messages, settled, isUnnumbered } = checker;
  const exit = count === 0 ? Exit.held : Exit.failed;
  if (json) {
    print(JSON.stringify({ messages, settled, count, violations }, undefined, 2));
    return exit;
  }
  const shown = violations.slice(0, MOST_SHOWN);
  for (const violation of shown) {
    const { rule, clause, element } = violation;
    print(`${colours.red("FAIL")} ${rule} (${clause}), broken by ${plain(element)}`);
    for (const line of failureLines({ ...violation, kind: "rule", mismatches: [] }, { steps: [] })) print(`  ${line}`);
    print();
  }
  if (count > shown.length) print(`and ${count - shown.length} more\n`);
  const held = isUnnumbered ? "no rule was broken" : `all ${Object.keys(RULES).length} rules held`;
  const verdict = count === 0 ? held : `${count} ${count === 1 ? "violation" : "violations"}`;
  print(`${plain(pathText(path))}: ${colours.bold(verdict)} in ${messages} messages.`);
  if (isUnnumbered) print("Its messages have no `instance`, so only the rules that count messages were applied.");
  if (!settled) print("The trace ends before traffic had settled, so the state at its end was not judged.");
  return exit;
}
