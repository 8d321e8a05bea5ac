/** A transition that no scenario makes is untested, or cannot happen and should not be declared. */
import { transitionName } from "@vgcs/element";
import { LEGAL_TRANSITIONS } from "@vgcs/simulator";
import { SUITE, verdict } from "./support/scenarios";

const SEEDS = 3;

test("the conformance suite makes every legal transition of every state machine", async () => {
  const reached = new Set();
  const observer = { transition: (machine, from, to) => reached.add(transitionName(machine, from, to)) };
  for (const { scenario } of SUITE) {
    const first = scenario.seed ?? 1;
    for (let seed = first; seed < first + SEEDS; seed++) await verdict(scenario, { on: "virtual", seed, observer });
  }
  expect(LEGAL_TRANSITIONS.filter((name) => !reached.has(name))).toEqual([]);
});
