/** No verdict may depend on which mobiles share a process. VGCS_SEEDS sets how many seeds each scenario gets. */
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
  ["one fleet", () => 1],
  ["two fleets", () => 2],
  ["a fleet for each mobile", ({ subscribers, dispatchers }) => subscribers.size + dispatchers.size],
])("with %s", (_title, count) => {
  test.each(SUITE)("$title", async ({ scenario: { file, topology, seed: first = 1 } }) => {
    const scenario = withFleets(file, count(topology));
    expect(scenario.topology.fleets).toHaveLength(count(topology));
    for (let seed = first; seed < first + SEEDS; seed++) {
      expect(await verdict(scenario, { on: "virtual", seed })).toBe("passed");
    }
  });
});
