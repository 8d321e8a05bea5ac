/**
 * No false alarms from probes: whatever a right element does otherwise, a probe that it fails is set aside. Each probe is
 * played with one set of variations and with one variation alone or, with VGCS_SEEDS, with all of them.
 */
import { CHARACTERS, Manner, playProbeVaried, playVaried, probesFor } from "@vgcs/conform/testing";
import { failureLines } from "@vgcs/report";
import { some, SUITE } from "./support/scenarios";

const sets = Object.entries(CHARACTERS).map(([name, { variations }]) => [name, Object.values(variations)]);
const singles = ["terse", "wordy"].flatMap((name) =>
  Object.entries(CHARACTERS[name].variations).map(([what, variation]) => [what, [variation]]),
);

/** A run knows the element's manner from the scenarios that come before its probes. */
async function mannerOf(role, variations) {
  const manner = new Manner();
  for (const title of ["relay-forwarding.yaml", "sms-during-call.yaml", "calls/last-cell-lost.yaml"]) {
    const { scenario } = SUITE.find((entry) => entry.title === title);
    for (const place of { bss: ["north-1", "south-1"], msc: ["north", "south"] }[role])
      await playVaried(scenario, place, variations, manner);
  }
  return manner;
}

test.each(["bss", "msc"])(
  "no probe blames a right %s",
  async (role) => {
    const [manners, alarms, statuses] = [new Map(), [], []];
    for (const { scenario, place } of await probesFor(role)) {
      for (const [name, variations] of [...some(sets, scenario.name), ...some(singles, scenario.name)]) {
        if (!manners.has(name)) manners.set(name, await mannerOf(role, variations));
        const result = await playProbeVaried(scenario, place, variations, manners.get(name));
        statuses.push(result.status);
        const [failure] = result.failures;
        if (failure) alarms.push(`with ${place} ${name}`, ...failureLines(failure, result).slice(0, 4));
      }
    }
    expect(alarms.join("\n")).toBe("");
    expect(statuses).toContain("notTestable");
    expect(statuses.filter((status) => status === "passed").length).toBeGreaterThan(statuses.length / 2);
  },
  1_200_000,
);
