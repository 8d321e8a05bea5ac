/** The main examples, with one process for each element. */
import { SUITE, verdict } from "./support/scenarios";

describe("on processes", () => {
  test.each(SUITE.filter(({ scenario, isExample }) => isExample && !scenario.only))("$title", async ({ scenario }) =>
    expect(await verdict(scenario, { on: "processes" })).toBe("passed"),
  );
});
