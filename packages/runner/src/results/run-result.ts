/** A whole run's verdict, from those of its scenarios. */
import { RESULTS_FORMAT, type RunResult } from "@vgcs/testbed";
import { ruleResults } from "./rules";

export const INTERRUPTED = "the run was interrupted";

type Findings = Pick<RunResult, "on" | "role" | "foreign" | "scenarios" | "requirements">;

/** Call it as the run begins. The function that it returns gives the result at the run's end. */
export function beginRun(signal: AbortSignal | undefined): (findings: Findings) => RunResult {
  const [startedAt, began] = [new Date().toISOString(), performance.now()];
  return ({ on, role, foreign, scenarios, requirements }) => {
    const counts = { passed: 0, failed: 0, error: 0, notTestable: 0, skipped: 0 };
    for (const { status } of scenarios) counts[status]++;
    const rules = ruleResults(scenarios);
    const wrong = counts.failed + counts.error;
    // Of an element under test, only the requirements say anything.
    const judged = wrong + (role ? 0 : counts.passed) > 0 || requirements.some(({ status }) => status === "passed");
    const noVerdict = signal?.aborted ? INTERRUPTED : judged ? undefined : "nothing could be judged";
    const durationMs = Math.round(performance.now() - began);
    const ok = wrong === 0 && noVerdict === undefined;
    const about = { format: RESULTS_FORMAT, on, startedAt, durationMs } as const;
    return { ...about, ok, noVerdict, counts, role, foreign, scenarios, requirements, rules };
  };
}
