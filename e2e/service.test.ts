/** Behaviour that a scenario file cannot state: event records, sweeps over many moments, and overload. */
import { join } from "node:path";
import { readScenario, runScenario, withNetwork } from "vgcs-testbed";
import { ROOT, THREE_MSC } from "./support/command";

async function setUp(network, by = "driver1") {
  await network.call({ by, group: 200 });
  await network.expect({ [by]: "talking" });
  await network.release(by);
  await network.expect({ [by]: { uplink: "free" }, driver3: { uplink: "free" }, supervisor: { uplink: "free" } });
}

test.each(["processes", "virtual"])("each talker's IMSI is in the event records, on %s (UP-13)", async (on) => {
  await withNetwork(THREE_MSC, { on }, async (network) => {
    await setUp(network, "driver4");
    await network.press("driver3");
    await network.expect({ driver3: "talking", guard: { talkerInfo: "Train 815" } });
    await network.press({ by: "guard", priority: "privileged" });
    await network.expectFlow(["north-1 -> north UPLINK_REQUEST_CONFIRM", "north -> any AUTHENTICATION_REQUEST"]);

    const talkers = (await network.records()).filter(({ record }) => record === "talker");
    expect(talkers.map(({ element, call, imsi }) => [element, call, imsi])).toEqual([
      ["west", "10001200", "001010000000004"],
      ["south", "10001200", "001010000000003"],
      ["north", "10001200", "001010000000007"],
    ]);
  });
});

test("of two mobiles whose request references are equal, the first to name itself talks (UP-3)", async () => {
  const override = { subscribers: { twin: { cell: "s1", groups: [200] } } };
  // The random part of a reference is the low five bits of a draw.
  const wrap = (name, host, create) =>
    create(name === "mobiles" ? { ...host, random: () => (host.random() | 31) >>> 0 } : host);
  await withNetwork(THREE_MSC, { on: "virtual", wrap, override }, async (network) => {
    await setUp(network);
    await network.together({ press: "driver3" }, { press: "twin" });
    const talker = await network.expectTalker(["driver3", "twin"], { for: "500ms" });

    const bursts = await network.messages("any -> south-1 UPLINK_ACCESS");
    expect(bursts.map(({ fields }) => fields.access)).toEqual([bursts[0].fields.access, bursts[0].fields.access]);
    const [first, second] = await network.messages("any -> south-1 TALKER_INDICATION");
    expect(first.from).toBe(talker);
    await network.expect({ [second.from]: { state: "listening", cause: "busy" } });
    expect(await network.messages("south-1 -> south UPLINK_REQUEST")).toHaveLength(1);
  });
});

test("under GSM timing the limits of 300 ms and 500 ms hold for 1,000 seeds", async () => {
  const scenario = readScenario(join(ROOT, "e2e/scenarios/mobility/gsm-limits.yaml"));
  for (let seed = 1; seed <= 1000; seed++) {
    const { failures } = await runScenario(scenario, { on: "virtual", seed });
    expect({ seed, failures }).toEqual({ seed, failures: [] });
  }
}, 180_000);

describe.each([
  ["another cell", "s2"],
  ["another BSS", "s3"],
  ["another MSC", "n3"],
  ["a cell outside the area", "w2"],
])("a move to %s leaves nothing behind", (_where, to) => {
  const call = { call: { by: "driver3", group: 200 } };
  const talks = { expect: { driver3: "talking" } };
  const phases = {
    "set-up": [call],
    "talker change": [call, talks, { release: "driver3" }, { wait: "200ms" }, { press: "driver3" }],
    release: [call, talks, { end: "driver3" }],
  };

  // Stopping a network judges its trace, and asks every element what it still holds.
  test.each(Object.keys(phases))("at any moment of a %s", async (phase) => {
    const override = { groupCalls: { drivers: { noActivity: "1s" } } };
    for (let moment = 0; moment <= 60; moment += 3) {
      await withNetwork(THREE_MSC, { on: "virtual", seed: moment + 1, override }, async (network) => {
        for (const step of phases[phase]) await network.step(step);
        await network.wait(`${moment}ms`);
        await network.move({ by: "driver3", to });
        await network.wait("500ms");
        await network.release("driver3");
        await network.expect({ drivers: { status: "none", cells: [] }, driver3: "idle" }, { within: "10s" });
        await network.sms({ by: "controller", to: "driver3", text: "found" });
        await network.expect({ driver3: { inbox: ["found"] } });
        expect((await network.messages("any -> south-vlr CANCEL_LOCATION")).length).toBe(/^s/.test(to) ? 0 : 1);
      });
    }
  });
});

describe.each(["north", "south"])("while %s is overloaded", (busy) => {
  test("a relay's talker is refused with a cause, an emergency gets through, and service returns", async () => {
    let overloaded = false;
    const wrap = (name, host, create) => create({ ...host, overloaded: () => overloaded && name === busy });
    const override = { subscribers: { guard: { cell: "s2" } } };
    await withNetwork(THREE_MSC, { on: "virtual", wrap, override }, async (network) => {
      await setUp(network);
      overloaded = true;
      await network.press("driver3");
      await network.expectFlow(["south -> south-1 UPLINK_REJECT_COMMAND cause=congestion"]);
      await network.expect({ driver3: { state: "listening", uplink: "free" }, driver5: { uplink: "free" } });

      await network.press({ by: "guard", priority: "emergency" });
      await network.expect({ guard: "talking", driver3: { talkerPriority: "emergency" } });
      await network.release("guard");
      await network.expect({ driver3: { uplink: "free" } });

      overloaded = false;
      await network.press("driver3");
      await network.expect({ driver3: "talking", driver1: { uplink: "busy" } }, { for: "200ms" });
    });
  });
});
