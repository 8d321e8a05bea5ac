import { join } from "node:path";
import { fileWith, problemsOf, ROOT, THREE_MSC } from "../testing/files";
import { readLoadProfile } from "..";

const read = (keys) => readLoadProfile(fileWith(`topology: ${THREE_MSC}\nduration: 1s\n${keys}`));

test("the example profile is read", () => {
  const profile = readLoadProfile(join(ROOT, "e2e/load/contention.yaml"));
  expect(profile.calls).toHaveLength(20);
  expect(profile).toMatchObject({
    duration: 20_000,
    presses: { rate: { from: 500, to: 500 }, hold: 40, priorities: { normal: 0.95, privileged: 0.05, emergency: 0 } },
    bursts: { every: 2000, size: 200 },
    thresholds: [
      { kind: "latency", measure: "grant", statistic: "p99", atMost: 300 },
      { kind: "count", measure: "unanswered", atMost: 0, share: false },
    ],
  });
});

test("a rate can ramp, and paced set-ups take the calls that are not up", () => {
  expect(read("calls: drivers\nsetUps: { rate: { from: 30/min, to: 2 per s } }\nspeech: yes")).toMatchObject({
    setUps: { rate: { from: 0.5, to: 2 }, calls: ["alarm", "shunting"] },
    speech: 1,
  });
});

test("thresholds reach every kind of measure", () => {
  expect(
    read("thresholds: { settled: { relay: { max: 1s } }, denied: 5%, fairness: 0.9, memory: 1MiB }").thresholds,
  ).toEqual([
    { kind: "latency", measure: "settled", statistic: "max", of: "relay", atMost: 1000 },
    { kind: "count", measure: "denied", atMost: 0.05, share: true },
    { kind: "fairness", atLeast: 0.9 },
    { kind: "usage", measure: "memory", atMost: 1024 * 1024 },
  ]);
});

test.each([
  ["presses: { rate: 500 }", /has no unit: write 500\/s/],
  ["presses: { rate: 1/s, priorities: { normal: 90%, emergency: 5% } }", /add up to 95%/],
  ["calls: [driver]", /did you mean "drivers"/],
  ["calls: all\nsetUps: { rate: 1/s }", /no call is left/],
  ["calls: none\npresses: { rate: 1/s }", /no call is up/],
  ["thresholds: { grant: {} }", /sets no limit/],
  ["thresholds: { grnat: { p99: 1s } }", /did you mean "grant"/],
])("%j is refused", (keys, message) => {
  expect(problemsOf(() => read(keys))).toEqual([expect.stringMatching(message)]);
});
