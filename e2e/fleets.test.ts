/**
 * No verdict may depend on which mobiles share a process, or on the seed. VGCS_SEEDS sets how many seeds each scenario
 * gets with each number of fleets.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readScenario } from "vgcs-testbed";
import { SUITE, verdict } from "./support/scenarios";

const SEEDS = Number(process.env.VGCS_SEEDS ?? 2);
const folder = mkdtempSync(join(tmpdir(), "vgcs-fleets-"));
afterAll(() => rmSync(folder, { recursive: true }));

function withFleets(file, fleets) {
  const override = join(folder, `${fleets}.yaml`);
  writeFileSync(override, `network: { fleets: ${fleets} }`);
  return readScenario(file, { override });
}

describe.each([
  ["one fleet", () => 1, 0],
  ["two fleets", () => 2, 1],
  ["a fleet for each mobile", ({ subscribers, dispatchers }) => subscribers.size + dispatchers.size, 2],
])("with %s", (_title, count, round) => {
  test.each(SUITE)("$title", async ({ scenario: { file, topology, seed: first = 1 } }) => {
    const scenario = withFleets(file, count(topology));
    expect(scenario.topology.fleets).toHaveLength(count(topology));
    for (let run = 1; run <= SEEDS; run++) {
      const seed = first + round * SEEDS + run;
      expect(await verdict(scenario, { on: "virtual", seed })).toBe("passed");
    }
  });
});
