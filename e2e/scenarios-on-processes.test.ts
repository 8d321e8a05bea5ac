/** Every scenario but the main examples, with one process for each element. */
import { SUITE, verdict } from "./support/scenarios";

// Scenarios spend most of their time waiting, so a few overlap. Jest's maxConcurrency says how many.
describe("on processes", () => {
  test.concurrent.each(SUITE.filter(({ scenario, isExample }) => !isExample && !scenario.only))(
    "$title",
    async ({ scenario }) => expect(await verdict(scenario, { on: "processes" })).toBe("passed"),
  );
});
