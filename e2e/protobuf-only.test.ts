/** The scenarios that the standard A interface cannot carry. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readScenario, runScenario } from "vgcs-testbed";
import { suiteWith } from "./support/scenarios";

const folder = mkdtempSync(join(tmpdir(), "vgcs-protobuf-only-"));
afterAll(() => rmSync(folder, { recursive: true }));

const LIMIT = "BSSMAP has no turns.";

function played(override) {
  const file = join(folder, "scenario.json");
  const topology = join(__dirname, "topologies/one-msc.yaml");
  const steps = [{ call: { by: "anna", group: 200 } }, { expect: { anna: "talking" } }];
  writeFileSync(file, JSON.stringify({ topology, override, protobufOnly: LIMIT, steps }));
  return runScenario(readScenario(file), { on: "virtual" });
}

test("such a scenario runs on protobuf", async () => {
  expect(await played({})).toMatchObject({ status: "passed" });
});

test("one BSS on the standard A interface has it skipped, with its limit as the reason", async () => {
  expect(await played({ mscs: { msc: { bss: { away: { aInterface: "3gpp" } } } } })).toMatchObject({
    status: "skipped",
    reason: `it runs only on the protobuf A interface: ${LIMIT}`,
    steps: [{ status: "notRun" }, { status: "notRun" }],
  });
});

test("the suite excuses at most five", () => {
  const excused = suiteWith(undefined).filter(({ scenario }) => scenario.protobufOnly !== undefined);
  expect(excused.map(({ title }) => title).slice(5)).toEqual([]);
});
