import { RULES } from "@vgcs/checker";
import { seedOfRun } from "./explore";
import { play } from "./play";
import { PLANTED } from "./testing/faults";
import { threeMsc } from "./testing/plant";

const MOST_RUNS = 150;

test.each(PLANTED)("the explorer finds that %s, by %s", async (_fault, rule, role, wrap, override = {}) => {
  const topology = threeMsc(override);
  const wanted = role ? `${rule}-at-${role}` : rule;
  const kinds = new Set();
  for (let run = 1; run <= MOST_RUNS && !kinds.has(wanted); run++) {
    for (const { kind } of (await play({ topology, wrap }, seedOfRun(1, run))).faults) kinds.add(kind);
  }
  expect([...kinds]).toContain(wanted);
});

test("every rule is shown to fire", () => {
  expect(PLANTED.map(([, rule]) => rule)).toEqual(expect.arrayContaining(Object.keys(RULES)));
});
