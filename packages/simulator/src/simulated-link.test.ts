import fc from "fast-check";
import { LINK_LOSS, startPair } from "./testing/pair";

const between: [string, string] = ["a", "b"];
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

test("latencies lie from 0.1 to 10 ms, and use that range", async () => {
  const { simulation, probes } = await startPair();
  const latencies = [];
  for (const number of upTo(500)) {
    const sent = simulation.now();
    probes.a.say(number);
    await simulation.until(() => probes.b.numbers.length === number, 100);
    latencies.push(simulation.now() - sent);
  }
  expect(Math.min(...latencies)).toBeGreaterThanOrEqual(0.1);
  expect(Math.min(...latencies)).toBeLessThan(0.2);
  expect(Math.max(...latencies)).toBeGreaterThan(9);
  expect(Math.max(...latencies)).toBeLessThanOrEqual(10);
});

test("a cut shorter than linkLoss holds messages back and loses none", async () => {
  const { simulation, probes, pass } = await startPair();
  probes.a.say(1);
  await simulation.fault({ verb: "cut", between });
  probes.a.say(2);
  await pass(LINK_LOSS - 1);
  expect(probes.b.numbers).toEqual([]);
  await simulation.fault({ verb: "heal", between });
  probes.a.say(3);
  await pass(2 * LINK_LOSS);
  expect(probes.b.numbers).toEqual([1, 2, 3]);
  expect([probes.a.linkEvents, probes.b.linkEvents]).toEqual([["up"], ["up"]]);
});

test("a longer cut takes the link down at both ends, and healing brings it back without the old messages", async () => {
  const { simulation, probes, pass } = await startPair();
  await simulation.fault({ verb: "cut", between });
  probes.a.say(1);
  await pass(LINK_LOSS);
  expect([probes.a.host.isUp("b"), probes.b.host.isUp("a")]).toEqual([false, false]);
  await simulation.fault({ verb: "heal", between });
  await pass(50);
  probes.a.say(2);
  await pass(50);
  expect(probes.b.numbers).toEqual([2]);
  expect(probes.a.linkEvents).toEqual(["up", "down", "up"]);
});

describe.each([
  ["a", "b"],
  ["b", "a"],
] as const)("when %s is killed", (victim, peer) => {
  test("its SCTP peer notices within linkLoss, but not at once", async () => {
    const { simulation, probes, pass } = await startPair();
    await simulation.fault({ verb: "kill", element: victim });
    await pass(LINK_LOSS / 2);
    expect(probes[peer].linkEvents).toEqual(["up"]);
    await pass(LINK_LOSS / 2);
    expect(probes[peer].linkEvents).toEqual(["up", "down"]);
  });

  test("its WebSocket peer notices at once", async () => {
    const { simulation, probes, pass } = await startPair(1, "ws");
    await simulation.fault({ verb: "kill", element: victim });
    await pass(10);
    expect(probes[peer].linkEvents).toEqual(["up", "down"]);
  });

  test("a quick restart shows at once, and start returns with the link up", async () => {
    const { simulation, probes, pass } = await startPair();
    const killed = simulation.now();
    await simulation.fault({ verb: "kill", element: victim });
    probes[peer].say(1);
    await simulation.fault({ verb: "start", element: victim });
    expect(simulation.now() - killed).toBeLessThanOrEqual(30);
    await pass(2 * LINK_LOSS);
    expect(probes[peer].linkEvents).toEqual(["up", "down", "up"]);
    expect(probes[victim].events.map(({ what }) => what)).toEqual(["up"]);
  });
});

test("a delay holds in each direction, and a message sent after healing does not overtake", async () => {
  const { simulation, probes, pass } = await startPair();
  await simulation.fault({ verb: "delay", between: ["b", "a"], by: 200 });
  probes.a.say(1);
  probes.b.say(1);
  await simulation.fault({ verb: "heal", between });
  probes.a.say(2);
  await pass(200);
  expect([probes.a.numbers, probes.b.numbers]).toEqual([[], []]);
  await pass(10);
  expect([probes.a.numbers, probes.b.numbers]).toEqual([[1], [1, 2]]);
});

test("loss drops its share of speech, and only delays signalling", async () => {
  const { simulation, probes, pass } = await startPair();
  await simulation.fault({ verb: "loss", between, share: 0.3 });
  for (const number of upTo(1000)) {
    probes.a.say(number);
    probes.a.host.sendRtp("b", Uint8Array.of(1));
  }
  await pass(10);
  expect(probes.b.packets.length).toBeGreaterThan(630);
  expect(probes.b.packets.length).toBeLessThan(770);
  expect(probes.b.numbers.length).toBeLessThan(100);
  await pass(LINK_LOSS);
  expect(probes.b.numbers).toEqual(upTo(1000));
});

test("under any faults order is kept, a gap shows as linkDown, and the link comes back", async () => {
  const fault = fc.constantFrom(
    { verb: "cut", between },
    { verb: "heal", between },
    { verb: "delay", between, by: 300 },
    { verb: "loss", between, share: 0.5 },
    ...["a", "b"].flatMap((element) => ["kill", "start"].map((verb) => ({ verb, element }))),
  );
  const steps = fc.array(fc.tuple(fault, fc.constantFrom(0, 1, 5, 20, 400, 1999, 2500)), { maxLength: 15 });
  const property = fc.asyncProperty(fc.nat(), fc.constantFrom("sctp", "ws"), steps, async (seed, transport, list) => {
    const { simulation, probes, pass } = await startPair(seed, transport);
    const lives = new Set(Object.values(probes));
    const said = { a: 0, b: 0 };
    const talk = async () => {
      for (const { element, running } of await simulation.status()) if (running) probes[element].say(++said[element]);
    };
    const mending = [{ verb: "heal", between }, ...between.map((element) => ({ verb: "start", element }))];
    for (const [next, time] of [...list, ...mending.map((last) => [last, 10_000])]) {
      simulation.apply(next);
      Object.values(probes).forEach((probe) => lives.add(probe));
      await talk();
      await pass(time);
    }
    await talk();
    await pass(10);
    expect([probes.b.numbers.at(-1), probes.a.numbers.at(-1)]).toEqual([said.a, said.b]);
    for (const { events, numbers } of lives) {
      expect(events.map(({ what }) => what[0]).join("")).toMatch(/^(um*d)*(um*)?$/);
      let read = 0;
      events.forEach(({ what }, index) => {
        if (what !== "message") return;
        if (events[index - 1].what === "message") expect(numbers[read]).toBe(numbers[read - 1] + 1);
        else expect(numbers[read]).toBeGreaterThan(numbers[read - 1] ?? 0);
        read++;
      });
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
});
