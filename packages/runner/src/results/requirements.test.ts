import { requirementResults } from "./requirements";

test("one failure fails a requirement, one pass passes it, and otherwise it says why it was not tested", () => {
  const table = requirementResults([
    { name: "A", status: "passed", covers: ["UP-2", "UP-1"], failures: [] },
    { name: "B", status: "failed", covers: ["UP-1"], failures: [{ summary: "It did not hold" }] },
    { name: "C", status: "notTestable", covers: ["UP-2", "CALL-1"], reason: "hump is foreign", failures: [] },
  ]);
  expect(table.map(({ id, status, reason, scenarios }) => [id, status, reason, scenarios])).toEqual([
    ["CALL-1", "notTestable", "hump is foreign", [2]],
    ["UP-1", "failed", "B: It did not hold", [0, 1]],
    ["UP-2", "passed", undefined, [0, 2]],
  ]);
});
