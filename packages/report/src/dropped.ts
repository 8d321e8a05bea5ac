import type { DroppedAction, StepResult } from "@vgcs/testbed";

/** The same words in the terminal, JUnit and the report. */
export function droppedText({ step, text }: DroppedAction, steps: readonly StepResult[]): string {
  const line = steps[step]?.line;
  return `${text} (${line === undefined ? `step ${step + 1}` : `line ${line}`})`;
}
