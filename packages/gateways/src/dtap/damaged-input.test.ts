import fc from "fast-check";
import { octets, pair } from "./testing/pair";

const SAMPLES = [
  "05087000f110fffe30080910100000000011",
  "05247903301e0105f44d579c51",
  "050200f11000011705f44d579c51",
  "05120000112233445566778899aabbccddeeff",
  "06270703531f0205f44d579c51",
  "003b7003531f024d579c51000019000000001267",
  "80330000190001d2",
  "80340190",
  "03050401a05e038121437e020441",
  "832502e290",
  "032d",
  "03352c31",
  "09011a00010007914477000900010e01010a810521432599000002c834",
  "8901020301",
].map(octets);

const garbled = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(), fc.nat(255), fc.nat(40))
  .map(([sample, at, value, length]) => sample.with(at % sample.length, value).subarray(0, length));
const anything = fc.oneof(garbled, fc.constantFrom(...SAMPLES), fc.uint8Array({ maxLength: 30 }));

it("stops at nothing that either end is given, falls silent, and leaves no timer", () => {
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), anything), { maxLength: 30 }), (inputs) => {
    const { mobile, network, flush, wire, drops, timers } = pair();
    for (const [isUp, input] of inputs) {
      (isUp ? network : mobile).receive(input);
      flush();
      expect(wire().length).toBeLessThan(6);
    }
    expect(drops.filter(([reason]) => reason === "unsendable")).toEqual([]);
    mobile.close();
    network.close();
    expect(timers.size).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it.each([
  ["network", "053f", "unknownMessage", ["053161"]],
  ["network", "0524", "damaged", ["053160"]],
  ["network", "133f", "unknownMessage", ["933d02e0e1ca"]],
  ["network", "2977", "unknownMessage", ["a91061"]],
  ["network", "0901020001", "damaged", ["8904", "89010405010160"]],
  ["mobile", "803f", "unknownMessage", ["003801e1"]],
  ["mobile", "0531", "damaged", []],
  ["mobile", "05", "damaged", []],
  ["mobile", "0b01", "unknownMessage", []],
] as const)("the %s counts %s as %s, and answers %j", (end, input, reason, answers) => {
  const ends = pair({ joined: false });
  ends[end].receive(octets(input));
  const logged = input.startsWith("0901") ? input.slice(6) : input;
  expect(ends.drops).toEqual([[reason, { octets: logged, why: expect.any(String) }]]);
  expect([ends.wire(), ends.atMsc, ends.atMobile]).toEqual([answers, [], []]);
});

it("does nothing once it is closed", () => {
  const { network, atMsc, wire } = pair();
  network.close();
  for (const sample of SAMPLES) network.receive(sample);
  network.refuse("congestion");
  expect([atMsc, wire()]).toEqual([[], []]);
});

it("leaves other messages to its gateway", () => {
  const { mobile, network } = pair();
  const clear = { type: "CLEAR_COMMAND", connection: 1, cause: "callControl" } as const;
  expect([mobile.send(clear), network.send(clear)]).toEqual([false, false]);
});
