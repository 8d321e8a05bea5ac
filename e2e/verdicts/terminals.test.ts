/** A terminal shows only what has happened, and a failure says which actions came to nothing. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ScenarioFailed, startNetwork } from "vgcs-testbed";
import { describeWithBrowser } from "../support/browser";
import { folderWith, readText, vgcs } from "../support/command";

test.each(["virtual", "processes"])("a talker whose handover fails never shows the new cell, on %s", async (on) => {
  const { code, output } = await vgcs(folderWith(), "run", join(__dirname, "failed-handover.yaml"), "--on", on);
  expect(output).toMatch(/expected +state: talking.*seen +state: idle/s);
  expect(code).toBe(1);
});

const topology = {
  mscs: { north: { bss: { "north-1": { cells: ["n1"] } } }, south: {} },
  groupCalls: { drivers: { groupId: 200, areaId: 1, anchor: "north", cells: "all" } },
  subscribers: { ada: { cell: "n1", groups: { 200: ["emergencyReset"] } }, bob: { cell: "n1", groups: [200] } },
  dispatchers: { desk: { number: "+49301000" } },
};
const inCall = [{ call: { by: "ada", group: 200 } }, { expect: { ada: "talking", bob: "listening" } }];
const fails = { expect: { bob: { emergency: true } }, within: "0s" };

describe("a reset by a mobile that has not been shown the emergency", () => {
  const TOLD = "ada dropped resetEmergency: it has not been shown emergency mode (line 1)";

  async function run(on) {
    const cwd = folderWith({ "reset.json": { topology, steps: [...inCall, { resetEmergency: "ada" }, fails] } });
    return { cwd, ...(await vgcs(cwd, "run", "reset.json", "--on", on)) };
  }

  test.each(["virtual", "processes"])("is named by the later failure, on %s", async (on) => {
    const { cwd, code, output } = await run(on);
    expect(output).toContain(TOLD);
    expect(readText(cwd, "vgcs-out/junit.xml")).toContain(TOLD);
    expect(code).toBe(1);
  });

  describeWithBrowser("the report", (open) => {
    test("names it too", async () => {
      const { page } = await open(pathToFileURL(join((await run("virtual")).cwd, "vgcs-out/reset/report.html")).href);
      expect(await page.textContent("article.failure")).toContain(TOLD);
    });
  });
});

async function droppedBy(steps) {
  const network = await startNetwork(topology, { on: "virtual" });
  for (const step of steps) await network.step(step);
  const error = await network.step(fails).catch((thrown) => thrown);
  await network.stop();
  expect(error).toBeInstanceOf(ScenarioFailed);
  return error.message.match(/(?<=before +).*(?= \(step)/g) ?? [];
}

test.each([
  [[{ press: "ada" }], "ada dropped press: it is in no call"],
  [[...inCall, { press: { by: "bob", priority: "emergency" } }], "bob dropped press: it lacks the right"],
  [[{ call: { by: "ada", group: 555 } }], "ada dropped call: it is not subscribed"],
  [[{ loseRadio: "ada" }, inCall[0]], "ada dropped call: it has no radio contact"],
  [[...inCall, { release: "bob" }], "bob dropped release: it neither has the uplink"],
  [[...inCall, { end: "bob" }], "bob dropped end: it does not have the uplink"],
  [[...inCall, { resetEmergency: "bob" }], "bob dropped resetEmergency: it lacks the right"],
  [[{ leave: "ada" }], "ada dropped leave: it is in no call"],
  [[{ join: { by: "ada", call: "drivers" } }], "ada dropped join: it has not been notified"],
  [[{ speak: "ada" }], "ada dropped speak"],
  [[{ answer: "ada" }], "ada dropped answer: nothing is ringing"],
  [[{ hangUp: "ada" }], "ada dropped hangUp: it has no call"],
  [[{ answer: "desk" }], "desk dropped answer: nothing is ringing"],
  [[{ hold: "desk" }], "desk dropped hold: it has no active call"],
  [[{ resume: "desk" }], "desk dropped resume: it has no call on hold"],
  [[{ dtmf: { by: "desk", digits: "#9" } }], "desk dropped dtmf: it has no active call"],
  [
    [...inCall, { assign: { by: "bob", channel: "dedicated" } }],
    "assign for bob was dropped: no MSC knows it as a talker",
  ],
  [[{ reconfigure: { cell: "n1", call: "drivers" } }], "n1 dropped reconfigure: the call has no channel there"],
  [[{ restoreCell: "n1" }], "n1 dropped restoreCell: it has not failed"],
  [[{ kill: "desk" }, { dial: { by: "desk", to: "drivers" } }], "dial for desk was dropped: desk had been killed"],
])("a later failure names a dropped action (%#)", async (steps, told) => {
  expect(await droppedBy(steps)).toEqual([expect.stringContaining(told)]);
});

test("a failure names no action that was carried out", async () => {
  const turn = [{ assign: { by: "ada", channel: "dedicated" } }, { speak: "ada" }, { wait: "2s" }, { release: "ada" }];
  const call = [{ dial: { by: "desk", to: "bob" } }, { expect: { bob: { paged: "call" } } }, { answer: "bob" }];
  const hangUp = [{ expect: { desk: "connected" } }, { hold: "desk" }, { resume: "desk" }, { hangUp: "desk" }];
  expect(await droppedBy([...inCall, ...turn, { wait: "1s" }, ...call, ...hangUp])).toEqual([]);
});
