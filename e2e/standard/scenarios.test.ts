/** Every scenario on the standard A interface, in virtual time. VGCS_SEEDS sets how many seeds each one gets. */
import { STANDARD, suiteWith, verdict } from "../support/scenarios";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 1);

test.each(suiteWith(STANDARD).filter(({ scenario }) => !scenario.protobufOnly))("$title", async ({ scenario }) => {
  const first = scenario.seed ?? 1;
  for (let seed = first; seed < first + SEEDS; seed++) {
    expect(await verdict(scenario, { on: "virtual", seed })).toBe("passed");
  }
});
