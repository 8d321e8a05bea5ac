import { Random } from "@vgcs/simulator";
import { periodic, poisson } from "./arrivals";

const times = (from, to, surge?) => [...poisson({ from, to }, { duration: 100_000, surge }, new Random(1))];
const between = (all, from, to) => all.filter((t) => t >= from && t < to).length;

test("a steady rate gives that many arrivals, with exponential gaps", () => {
  const all = times(500, 500);
  expect(all.length / 50_000).toBeCloseTo(1, 1);
  const longGaps = all.filter((t, index) => t - (all[index - 1] ?? 0) > 2).length;
  expect(longGaps / all.length).toBeCloseTo(Math.exp(-1), 2);
});

test("a ramp from nothing has a quarter of its arrivals in the first half", () => {
  const all = times(0, 1000);
  expect(all.length / 50_000).toBeCloseTo(1, 1);
  expect(between(all, 0, 50_000) / all.length).toBeCloseTo(0.25, 2);
});

test("a surge multiplies the rate for its own stretch alone", () => {
  const all = times(500, 500, { times: 3, after: 20_000, for: 20_000 });
  const rates = [0, 20_000, 40_000].map((from) => Math.round(between(all, from, from + 20_000) / 1000));
  expect(rates).toEqual([10, 30, 10]);
});

test("a rate of nothing gives no arrival, and a run of ten periods gives ten bursts", () => {
  expect(times(0, 0)).toEqual([]);
  expect([...periodic(2000, 20_000)]).toHaveLength(10);
});
