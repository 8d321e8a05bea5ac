/** How much the checker had to judge, rule by rule. */
import { RULES } from "@vgcs/checker";
import type { RuleResult } from "@vgcs/testbed";

/** What the checker made of one trace. */
interface Checked {
  occasions?: Readonly<Record<string, number>>;
  failures: readonly { rule?: string }[];
}

export const ruleResults = (traces: readonly Checked[]): RuleResult[] =>
  Object.entries(RULES).map(([rule, clause]) => ({
    rule,
    clause,
    occasions: traces.reduce((sum, { occasions }) => sum + (occasions?.[rule] ?? 0), 0),
    violations: traces.flatMap(({ failures }) => failures).filter((failure) => failure.rule === rule).length,
  }));

/** Says nothing if no rule was judged. */
export function occasionsText(rules: readonly RuleResult[]): string | undefined {
  const judged = rules.filter(({ occasions }) => occasions > 0);
  if (judged.length === 0) return undefined;
  const total = judged.reduce((sum, { occasions }) => sum + occasions, 0);
  const occasions = total === 1 ? "1 occasion" : `${total.toLocaleString("en")} occasions`;
  return `${judged.length} of ${rules.length} rules ${judged.length === 1 ? "was" : "were"} judged, on ${occasions}.`;
}
