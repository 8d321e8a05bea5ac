/** Every scenario in virtual time. VGCS_SEEDS sets how many seeds each one gets. */
import { SUITE, verdict } from "./support/scenarios";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 5);

describe("in virtual time", () => {
  test.each(SUITE)("$title", async ({ scenario }) => {
    const first = scenario.seed ?? 1;
    for (let seed = first; seed < first + SEEDS; seed++) {
      expect(await verdict(scenario, { on: "virtual", seed })).toBe("passed");
    }
  });
});
