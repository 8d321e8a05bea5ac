/** Telephone users who do anything, while elements die and links fail. */
import { Random } from "@vgcs/simulator";
import { join } from "node:path";
import { withNetwork } from "vgcs-testbed";

const CONTROL_ROOM = join(__dirname, "topologies/control-room.yaml");
const MOBILE = ["stationmaster", "signaller", "inspector"];
const DISPATCHERS = ["controller", "clerk", ...MOBILE];
const SUBSCRIBERS = ["driver1", "driver3", "guard", "visitor"];
const ELEMENTS = ["north", "south", "west", "south-1", "west-1", "hlr", "north-gcr", "controller", "mobiles"];
const LINKS = [
  ["north", "south"],
  ["north", "west"],
  ["south", "west"],
  ["north", "controller"],
  ["south", "south-1"],
  ["mobiles", "west-1"],
];
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, at) => at + 1);

async function storm(network, seed) {
  const random = new Random(seed);
  const any = (...items) => items[random.below(items.length)];
  const outage = (begin, end, target) => [{ [begin]: target }, { wait: any("5ms", "3s") }, { [end]: target }];
  const dialIn = () => [{ dial: { by: any(...DISPATCHERS), to: any("drivers", "drivers", "alarm") } }];
  const moves = [
    dialIn,
    dialIn,
    () => [{ [any("hangUp", "hold", "resume", "answer")]: any(...DISPATCHERS) }],
    () => [{ dtmf: { by: any(...DISPATCHERS), digits: any("1*", "0*", "#9", "#") } }],
    () => [{ dial: { by: any(...SUBSCRIBERS), to: any(...SUBSCRIBERS, ...DISPATCHERS) } }],
    () => [{ [any("answer", "answer", "hangUp", "press", "release", "end")]: any(...SUBSCRIBERS) }],
    () => [{ call: { by: any("driver1", "driver3", "guard"), group: any("200", "299") } }],
    () => [{ speak: { by: any(...DISPATCHERS, ...SUBSCRIBERS), for: "100ms" } }],
    () => [{ sms: { by: any(...MOBILE, ...SUBSCRIBERS), to: any(...MOBILE, ...SUBSCRIBERS), text: "hello" } }],
    () => [{ move: { by: any(...MOBILE, "visitor", "guard"), to: any("n1", "n2", "s1", "s2", "w1") } }],
    () =>
      any(
        outage("kill", "start", any(...ELEMENTS)),
        outage("cut", "heal", any(...LINKS)),
        outage("loseRadio", "regainRadio", any(...MOBILE, ...SUBSCRIBERS)),
        [{ delay: { between: any(...LINKS), by: any("10ms", "150ms") } }],
      ),
  ];
  for (let count = 0; count < 60; count++) {
    for (const step of any(...moves)()) await network.step(step);
    await network.wait(any("0ms", "1ms", "3ms", "20ms", "400ms"));
  }
  for (const link of LINKS) await network.heal(link);
}

/** As many dispatchers are in each call by the anchor's records as by their own displays. */
async function expectAgreement(network) {
  const trace = await network.trace();
  const restart = trace.findLast(
    ({ event, verb, element }) => event === "action" && verb === "kill" && element === "north",
  );
  const records = (await network.records()).filter(({ t }) => t > (restart?.t ?? -1));
  const count = (kind) => records.filter(({ record }) => record === kind).length;
  const views = await Promise.all(DISPATCHERS.map((name) => network.view(name)));
  const calls = views.flatMap(({ state, call, held }) => [...(state === "connected" && call ? [call] : []), ...held]);
  expect(calls).toHaveLength(count("dispatcherJoined") - count("dispatcherLeft"));
}

test.each(SEEDS)("after a storm all agree, nothing is left over, and everything works (seed %i)", async (seed) => {
  const override = {
    network: { radio: seed % 3 === 0 ? "gsm" : "ideal" },
    groupCalls: { drivers: { noActivity: "20s", maxTalk: "5s" }, alarm: { noActivity: "20s", maxTalk: "5s" } },
  };
  await withNetwork(CONTROL_ROOM, { on: "virtual", seed, override }, async (network) => {
    await storm(network, seed);
    await network.wait("12s");
    await expectAgreement(network);

    for (let round = 0; round < 8; round++) {
      for (const name of [...DISPATCHERS, ...SUBSCRIBERS]) await network.hangUp(name);
      await network.wait("4s");
    }
    const idle = Object.fromEntries([...DISPATCHERS, ...SUBSCRIBERS].map((name) => [name, "idle"]));
    await network.expect({ ...idle, drivers: "none", alarm: "none" });

    for (const by of DISPATCHERS) await network.dial({ by, to: "drivers" });
    await network.expect(Object.fromEntries(DISPATCHERS.map((name) => [name, "connected"])), { within: "5s" });
    for (const by of DISPATCHERS) await network.speak({ by, for: "500ms" });
    await network.expect({ driver3: { hears: DISPATCHERS }, inspector: { hears: DISPATCHERS.slice(0, -1) } });
  });
});
