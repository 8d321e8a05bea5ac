/** The conformance suite. VGCS_SEEDS sets how many seeds each scenario gets in virtual time. */
import { join, relative } from "node:path";
import { failureLines, findScenarios, readScenario, runScenario } from "vgcs-testbed";

const FOLDER = join(__dirname, "scenarios");
const SEEDS = Number(process.env.VGCS_SEEDS ?? 5);

const suite = findScenarios([FOLDER]).map((file) => ({ title: relative(FOLDER, file), scenario: readScenario(file) }));

function verdict(result): string {
  const blocks = result.failures.flatMap((failure) => failureLines(failure, result));
  return result.status === "passed" ? "passed" : [result.reason ?? `seed ${result.seed}`, ...blocks].join("\n");
}

describe("in virtual time", () => {
  test.each(suite)("$title", async ({ scenario }) => {
    const first = scenario.seed ?? 1;
    for (let seed = first; seed < first + SEEDS; seed++) {
      expect(verdict(await runScenario(scenario, { on: "virtual", seed }))).toBe("passed");
    }
  });
});

// Scenarios spend most of their time waiting, so a few overlap. Jest's maxConcurrency says how many.
describe("on processes", () => {
  test.concurrent.each(suite.filter(({ scenario }) => !scenario.only))("$title", async ({ scenario }) =>
    expect(verdict(await runScenario(scenario, { on: "processes" }))).toBe("passed"),
  );
});
