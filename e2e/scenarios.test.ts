/** Every scenario in virtual time. VGCS_SEEDS sets how many seeds each one gets. */
import { routeProblem } from "@vgcs/inputs";
import { SUITE, verdict } from "./support/scenarios";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 1);

describe("in virtual time", () => {
  test.each(SUITE)("$title", async ({ scenario }) => {
    const first = scenario.seed ?? 1;
    // A flow line on a route that the table lacks is refused, so every true route must be in it.
    const routes = new Map();
    let isTrue = true;
    const observer = {
      trace: (line) => {
        isTrue &&= line.verb !== "inject";
        if (isTrue && line.message) routes.set(`${line.from} ${line.to} ${line.message} ${line.call}`, line);
      },
    };
    for (let seed = first; seed < first + SEEDS; seed++) {
      expect(await verdict(scenario, { on: "virtual", seed, observer })).toBe("passed");
    }
    expect([...routes.values()].flatMap((line) => routeProblem(line, scenario.topology) ?? [])).toEqual([]);
  });
});
