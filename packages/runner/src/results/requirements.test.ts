import { partsIn } from "../credit/parts";
import { requirementResults } from "./requirements";

const scenario = (name, covers, more = {}) => ({
  name,
  covers,
  status: "passed",
  failures: [],
  expectations: 1,
  ...more,
});
const rows = (table) => table.map(({ id, status, reason }) => [id, status, reason]);

test("one failure fails a requirement, one pass passes it, and otherwise it says why it was not tested", () => {
  const table = requirementResults([
    scenario("A", ["UP-2", "UP-1"]),
    scenario("B", ["UP-1"], { status: "failed", failures: [{ summary: "It did not hold" }] }),
    scenario("C", ["UP-2", "CALL-1"], { status: "notTestable", reason: "hump is foreign" }),
    scenario("D", ["SEC-7"], { expectations: 0 }),
  ]);
  expect(table.map(({ id, status, reason, scenarios }) => [id, status, reason, scenarios])).toEqual([
    ["CALL-1", "notTestable", "hump is foreign", [2]],
    ["UP-1", "failed", "B: It did not hold", [0, 1]],
    ["UP-2", "passed", undefined, [0, 2]],
    ["SEC-7", "notTestable", "D expects nothing", [3]],
  ]);
});

describe("with a foreign element", () => {
  const [first, second] = partsIn("UP-1", "bss");
  const playing = (...parts) => ({
    played: parts.map(({ text }) => ({ requirement: "UP-1", part: text, messages: [] })),
  });
  const tableOf = (results, more = {}) => rows(requirementResults(results, undefined, { roles: ["bss"], ...more }));
  const demanded = (id) => partsIn(id, "bss");

  test("a scenario that passes without it earns it nothing", () => {
    expect(tableOf([scenario("A", ["UP-1", "CALL-3", "OURS-1"])])).toEqual([
      ["CALL-3", "notApplicable", "the role bss has no part in it"],
      ["UP-1", "notTestable", expect.stringContaining(`no scenario showed that the element ${first.text}`)],
      ["OURS-1", "notTestable", "no foreign element sent a message in its scenarios"],
    ]);
  });

  test("one part earns a requirement, unless all are demanded", () => {
    const one = [scenario("A", ["UP-1"], playing(first))];
    expect(tableOf(one)).toEqual([["UP-1", "passed", undefined]]);
    expect(tableOf(one, { demanded })).toEqual([
      ["UP-1", "notTestable", `no scenario showed that the element ${second.text}`],
    ]);
    expect(tableOf([...one, scenario("B", ["UP-1"], playing(second))], { demanded })).toEqual([
      ["UP-1", "passed", undefined],
    ]);
  });

  test.each([{ expectations: 0 }, { status: "skipped" }, { status: "error", failures: [{ summary: "No link" }] }])(
    "parts that it played in a scenario with %j do not count",
    (flaw) =>
      expect(tableOf([scenario("A", ["UP-1"], { ...playing(first, second), ...flaw })])[0][1]).toBe("notTestable"),
  );
});
