import fc from "fast-check";
import { jainIndex } from "./fairness";
import { Latency } from "./latency";
import { Tally } from "./tally";

const press = (due, more) => ({
  result: "granted",
  priority: "normal",
  call: "1",
  msc: "north",
  kind: "anchor",
  due,
  ...more,
});

test("a percentile of the whole is that of all samples, to three digits, however they are parted", () => {
  const sample = fc.record({ micros: fc.integer({ min: 0, max: 60e6 }), kind: fc.constantFrom("anchor", "relay") });
  fc.assert(
    fc.property(fc.array(sample, { minLength: 1, maxLength: 300, size: "max" }), (samples) => {
      const latency = new Latency();
      for (const { micros, kind } of samples) latency.record(micros / 1000, { kind });
      const sorted = samples.map(({ micros }) => micros / 1000).sort((one, other) => one - other);
      const { p50, p99, max, count } = latency.whole().summary();
      expect([count, max]).toEqual([sorted.length, sorted.at(-1)]);
      for (const [seen, share] of [
        [p50, 0.5],
        [p99, 0.99],
      ]) {
        const exact = sorted[Math.ceil(share * sorted.length) - 1];
        expect(seen).toBeGreaterThanOrEqual(exact);
        expect(seen).toBeLessThanOrEqual(exact * 1.001);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("Jain's index is 1 for equal shares and 1/n for one winner", () => {
  expect([jainIndex([2, 2, 2]), jainIndex([0, 5, 0, 0]), jainIndex([1, 3])]).toEqual([1, 0.25, 0.8]);
});

test("each overlap of two turns is counted once, whenever the turns are judged", () => {
  const turns = fc.array(fc.tuple(fc.nat(1000), fc.integer({ min: 1, max: 200 })), { maxLength: 20 });
  fc.assert(
    fc.property(turns, fc.integer({ min: 20, max: 600 }), (drawn, step) => {
      const all = drawn.map(([from, length]) => ({ from, to: from + length }));
      const tally = new Tally(0, 2000);
      for (let horizon = step; horizon < 2000; horizon += step) {
        for (const turn of all)
          if (turn.from < horizon && turn.from >= horizon - step) tally.record(press(turn.from, { turn }));
        tally.judge(horizon, horizon);
      }
      const pairs = all.flatMap((one, index) =>
        all.slice(0, index).filter((other) => one.from < other.to && other.from < one.to),
      );
      expect(tally.latency.overlap.whole().summary().count).toBe(pairs.length);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a pre-emption lasts until the old talker has stopped, if that is after the grant", () => {
  const tally = new Tally(0, 1000);
  tally.record(press(0, { turn: { from: 1, to: 130, preempted: true } }));
  tally.record(press(100, { priority: "privileged", turn: { from: 110, to: 200 } }));
  tally.record(press(300, { priority: "privileged", turn: { from: 310, to: 400 } }));
  tally.judge(Infinity, 1000);
  expect(tally.figures(1000).latencyMs).toMatchObject({
    preemption: { count: 1, max: 30 },
    overlap: { count: 1, max: 20 },
  });
});

test("an area with three times the contenders is owed three times the wins", () => {
  const tally = new Tally(0, 1000);
  for (const round of [0, 1, 2, 3]) {
    const due = 100 * round;
    ["south", "north", "north", "north"].forEach((msc, place) => {
      const fate = place === round ? { turn: { from: due + 1, to: due + 50 } } : { result: "denied" };
      tally.record(press(due, { msc, settledAt: due + 5, ...fate }));
    });
  }
  tally.judge(Infinity, 1000);
  expect(tally.figures(1000)).toMatchObject({
    contests: 4,
    fairness: 1,
    areas: [
      { wins: 3, fairWins: 3 },
      { wins: 1, fairWins: 1 },
    ],
  });
});
