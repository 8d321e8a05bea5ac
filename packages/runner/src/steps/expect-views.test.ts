import { planNetwork, stepFrom, topologyFrom } from "@vgcs/inputs";
import { Simulation } from "@vgcs/simulator";
import { Performer } from "./performer";
import { NotTestable } from "./targets";

const member = { cell: "east", groups: { 500: [] } };
const YARD = {
  mscs: { yard: { bss: { hump: { cells: ["east"] } } } },
  groupCalls: { shunting: { groupId: 500, areaId: 7, anchor: "yard", cells: "all" } },
  subscribers: { ada: member, ben: member, cy: member },
};
const IDLE = { kind: "subscriber", state: "idle", inbox: [], tones: [], notified: [], acknowledgedBy: [] };
const TALKING = { state: "talking", call: "7500" };
const LISTENING = { state: "listening", call: "7500" };

/** Performs steps while the mobiles' views change at the given times, and tells how the last ended. */
async function perform(step: object | object[], script: Record<number, object>, override = {}, oversleep = 0) {
  let views = {};
  let fleet;
  const wrap = (name, host) => {
    if (name === "mobiles") fleet = host;
    return { linkUp() {}, linkDown() {}, act() {}, receive: () => true, view: (who) => ({ ...IDLE, ...views[who] }) };
  };
  const simulation = new Simulation(planNetwork(topologyFrom(YARD)), { seed: 1, wrap });
  const topology = topologyFrom(YARD, override);
  const performer = new Performer(simulation, topology);
  simulation.observe(performer.observer);
  await simulation.start();
  const began = simulation.now();
  const until = simulation.until.bind(simulation);
  simulation.until = (holds, limit) => until(holds, limit + oversleep);
  for (const [time, change] of Object.entries(script))
    fleet.after(Number(time), () => (views = { ...views, ...change }));
  const steps = [step].flat().map((each) => stepFrom(each, topology));
  await performer.prepare(steps);
  let outcome;
  for (const [index, each] of steps.entries()) outcome = await performer.perform(each, index);
  return { ...outcome, held: !outcome.unmet, at: simulation.now() - began };
}

test("a runner that wakes late does not count a change after the period as a break", async () => {
  const step = { expect: { ada: "talking" }, within: "1s", for: "2s" };
  const heldIfEndedAt = async (end) =>
    (await perform(step, { 100: { ada: TALKING }, [end]: { ada: LISTENING } }, {}, 500)).held;
  expect([await heldIfEndedAt(2099), await heldIfEndedAt(2101)]).toEqual([false, true]);
});

describe("`for` must be unbroken, and begin by `within`", () => {
  const step = { expect: { ada: "talking" }, within: "1s", for: "2s" };
  const [on, off] = [{ ada: TALKING }, { ada: LISTENING }];
  test.each([
    ["it may end after `within`", { 900: on }, true, 2900],
    ["it may begin exactly at `within`", { 1000: on }, true, 3000],
    ["it may not begin later", { 1001: on }, false, 1000],
    ["a break before `within` starts it anew", { 100: on, 500: off, 600: on }, true, 2600],
    ["a break after `within` fails it, however short", { 100: on, 1500: off, 1501: on }, false, 1500],
    ["a break that is not mended by `within` fails it", { 100: on, 500: off, 1100: on }, false, 1000],
  ])("%s", async (_title, script, held, at) => {
    expect(await perform(step, script)).toMatchObject({ held, at });
  });
});

describe.each(["0s", "550ms", "10s"])("a deadline that stands %s after its action", (wait) => {
  const [on, off] = [{ ada: TALKING }, { ada: LISTENING }];
  const after = (step, script) => perform([{ press: "ada" }, { wait }, { ...step, since: "action" }], script);

  test.each([
    ["gives the time at which it came to hold", "0s", { 100: on }, 100, undefined],
    ["may be met exactly", "0s", { 1000: on }, 1000, undefined],
    ["holds though it has ended since", "0s", { 100: on, 200: off, 2000: on }, 100, undefined],
    ["says how late it was", "0s", { 1500: on }, 1500, /^It took 1.5 s from the action, and may take 1 s$/],
    ["says that it never held", "0s", {}, undefined, /^It did not hold within 1 s of the action, nor within/],
    ["starts `for` anew after a break", "2s", { 100: on, 500: off, 600: on, 2700: off }, 600, undefined],
    ["fails at a break after the deadline", "2s", { 100: on, 1500: off, 1501: on }, undefined, /only 1.4 s of 2 s/],
    ["fails at a break that is mended late", "2s", { 100: on, 500: off, 1100: on }, undefined, /only 400 ms of 2 s/],
  ])("%s", async (_title, hold, script, heldAfter, summary) => {
    const outcome = await after({ expect: { ada: "talking" }, within: "1s", for: hold }, script);
    expect([outcome.heldAfter, outcome.unmet?.summary]).toEqual([heldAfter, summary && expect.stringMatching(summary)]);
  });

  test("does not take two changes of one instant for a state between them", async () => {
    const script = { 100: { ben: TALKING }, 200: { ada: TALKING, ben: LISTENING } };
    expect(await after({ expect: { ada: "talking", ben: "talking" } }, script)).toMatchObject({ held: false });
  });

  test("of expectTalker waits for a rival who is not named to stop", async () => {
    const script = { 100: { ada: TALKING, ben: LISTENING, cy: TALKING }, 300: { cy: LISTENING } };
    expect(await after({ expectTalker: ["ada", "ben"] }, script)).toMatchObject({ held: true, heldAfter: 300 });
  });
});

test("the fields of all names must hold at once", async () => {
  const script = { 100: { ada: TALKING }, 200: { ada: LISTENING, ben: TALKING } };
  const { unmet } = await perform({ expect: { ada: "talking", ben: "talking" } }, script);
  expect(unmet.mismatches).toEqual([{ who: "ada", expected: "state: talking", seen: "state: listening" }]);
});

test.each([
  [["one", "two"], true],
  [["two", "one"], false],
  [["one", "two", "two"], false],
])("an inbox of %j against [one, two] is %s", async (inbox, held) => {
  expect(await perform({ expect: { ada: { inbox: ["one", "two"] } } }, { 1: { ada: { inbox } } })).toMatchObject({
    held,
  });
});

describe("expectTalker", () => {
  test.each([
    ["holds with one talker", { ada: LISTENING, ben: TALKING }, undefined],
    [
      "holds while someone talks in another call",
      { ada: TALKING, ben: LISTENING, cy: { ...TALKING, call: "8" } },
      undefined,
    ],
    ["fails with two", { ada: TALKING, ben: TALKING }, ["ada", "ben"]],
    ["fails if another listens to a different call", { ada: TALKING, ben: { ...LISTENING, call: "8" } }, ["ben"]],
    ["fails if someone who is not named talks too", { ada: TALKING, ben: LISTENING, cy: TALKING }, ["cy"]],
  ])("%s", async (_title, views, blamed) => {
    const { unmet } = await perform({ expectTalker: ["ada", "ben"] }, { 1: views });
    expect(unmet?.mismatches.map(({ who }) => who)).toEqual(blamed);
  });
});

describe("with a foreign BSS", () => {
  const foreign = { elements: { hump: { command: ["my-bss"] } } };
  const step = { expect: { shunting: { cells: ["east"] }, ada: "talking" } };

  test("a call has no cell that the BSS has not shown on the wire", async () => {
    const { unmet, unseen } = await perform(step, { 1: { ada: TALKING } }, foreign);
    expect([unmet.mismatches, unseen]).toEqual([
      [{ who: "shunting", expected: "cells: [east]", seen: "cells: []" }],
      undefined,
    ]);
  });

  test("with a foreign fleet too, a call's cells are left out and named, and the rest is judged", async () => {
    const both = { elements: { ...foreign.elements, mobiles: { command: ["my-fleet"] } } };
    const unseen = "cells of shunting needs the view of hump, which is foreign, as are the mobiles";
    const having = (status) =>
      perform(
        { expect: { shunting: { cells: ["east"], status } } },
        {},
        { elements: { ...both.elements, "yard-gcr": { command: ["my-gcr"] } } },
      );
    expect(await having("none")).toMatchObject({ held: true, unseen });
    expect(await having("ongoing")).toMatchObject({ held: false });
  });

  test("its cells cannot be failed", async () => {
    await expect(perform({ failCell: "east" }, {}, foreign)).rejects.toThrow(NotTestable);
  });
});

test.each(["expectRecord", "expectNoRecord"])(
  "%s cannot see a foreign element's records, and says so",
  async (verb) => {
    const outcome = await perform(
      { [verb]: { record: "talker" } },
      {},
      { elements: { yard: { command: ["my-msc"] } } },
    );
    expect(outcome).toMatchObject({
      held: true,
      unseen: "a talker record needs the records of yard, which is foreign",
    });
  },
);
