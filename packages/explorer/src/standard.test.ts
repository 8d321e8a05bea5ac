/** The explorer on the standard A interface, where the checker has no `turn` and no `instance` to go by. */
import { explore, seedOfRun } from "./explore";
import { play } from "./play";
import { sending, swallow, threeMsc } from "./testing/plant";

const bssmapCodes = { emergencyResetIndication: 0xe0, emergencyResetCommand: 0xe1 };
const STANDARD = { network: { aInterface: "3gpp", bssmapCodes } };
const withStandard = (bss) => ({ bss: { [bss]: { aInterface: "3gpp" } } });
const MIXED = { network: { bssmapCodes }, mscs: { north: withStandard("north-1"), south: withStandard("south-2") } };
const MOST_RUNS = 20;

test.each([
  ["every BSS", STANDARD],
  ["some BSSs", MIXED],
])("three-msc.yaml with %s on the standard A interface breaks no rule", async (_which, override) => {
  const { findings, messages } = await explore({ topology: threeMsc(override), runs: 15, seed: 1 });
  expect(findings).toEqual([]);
  expect(messages.get("UPLINK_REQUEST_ACKNOWLEDGE")).toBeGreaterThan(10);
  // Only the standard A interface has its handovers prepared.
  expect(messages.get("HANDOVER_COMMAND")).toBeGreaterThan(0);
});

test.each([
  ["an MSC announces no talker", "uplink-announced-at-msc", sending("msc", swallow("UPLINK_SEIZED_COMMAND"))],
  ["a BSS swallows a release", "release-passed-at-bss", sending("bss", swallow("UPLINK_RELEASE_INDICATION"))],
])("the explorer finds on the standard A interface that %s", async (_fault, wanted, wrap) => {
  const topology = threeMsc(STANDARD);
  const kinds = new Set();
  for (let run = 1; run <= MOST_RUNS && !kinds.has(wanted); run++) {
    for (const { kind } of (await play({ topology, wrap }, seedOfRun(1, run))).faults) kinds.add(kind);
  }
  expect([...kinds]).toContain(wanted);
});
