/** The conformance suite: every file under e2e/scenarios. */
import { dirname, join, relative } from "node:path";
import { failureLines, findScenarios, readScenario, runScenario } from "vgcs-testbed";

const FOLDER = join(__dirname, "../scenarios");

export const SUITE = findScenarios([FOLDER]).map((file) => ({
  title: relative(FOLDER, file),
  scenario: readScenario(file),
  /** The main examples lie at the top of the folder. */
  isExample: dirname(file) === FOLDER,
}));

/** `passed`, or what `vgcs run` would print. */
export async function verdict(scenario, options): Promise<string> {
  const result = await runScenario(scenario, options);
  const blocks = result.failures.flatMap((failure) => failureLines(failure, result));
  return result.status === "passed" ? "passed" : [result.reason ?? `seed ${result.seed}`, ...blocks].join("\n");
}
