/** The networks of the load benchmarks: the MSCs, BSSs and 60 cells of ten-thousand.yaml, with calls that span them. */
import { type LoadProfile, readLoadProfile, type Topology, topologyFrom } from "@vgcs/inputs";
import { Population, setUpCalls } from "@vgcs/load";
import type { Millis } from "@vgcs/protocol";
import { openTestbed } from "@vgcs/runner";
import { installed } from "@vgcs/runtime";
import type { ElementStatus, Testbed } from "@vgcs/testbed";
import type { Figure } from "../figure";

export const RUNS = 5;

export const median = (values: readonly number[]): number =>
  values.toSorted((one, other) => one - other)[values.length >> 1] ?? NaN;

export const contention = (): LoadProfile => readLoadProfile(installed("e2e/load/contention.yaml"));

export interface Size {
  calls: number;
  /** In each call. */
  listeners: number;
  ciphered?: (call: number) => boolean;
}

/** contention.yaml's profile, on a network of this size. */
export function profileOf({ calls, listeners, ciphered }: Size): LoadProfile {
  const profile = contention();
  const anchors = [...profile.topology.mscs.keys()];
  const each = (name: string, value: (groupId: number, call: number) => object) =>
    Object.fromEntries(Array.from({ length: calls }, (_, call) => [name + (call + 1), value(601 + call, call)]));
  const topology = topologyFrom({
    mscs: profile.topology.document.mscs,
    groupCalls: each("line", (groupId, call) => {
      const anchor = anchors[call % anchors.length];
      return { groupId, areaId: 10001, anchor, cells: "all", ciphered: ciphered?.(call) ?? false, noActivity: "60min" };
    }),
    subscribers: each("crew", (groupId) => ({ count: listeners, cells: "all", groups: { [groupId]: ["privileged"] } })),
  });
  return { ...profile, topology, calls: [...topology.groupCalls.keys()] };
}

/** The member, in a relay area, who takes every turn of a call. Another could press only once it had heard UPLINK_FREE. */
export interface Talker {
  fleet: string;
  name: string;
}

/** Sets up the profile's calls on a running network, and gives a talker for each. */
export async function talkersOn(testbed: Testbed, profile: LoadProfile): Promise<Talker[]> {
  const population = new Population(profile);
  await setUpCalls(testbed, profile.topology, population);
  return population.standing.map((call, index) => {
    const cells = call.cells.filter((cell) => mscOf(profile.topology, cell) !== call.anchor);
    const cell = cells[(7 * index) % cells.length];
    const one = population.membersOf(call).find((member) => member.cell === cell);
    if (!one) throw new Error(`${call.name} has no member in ${cell}.`);
    return { fleet: one.fleet, name: one.name };
  });
}

const mscOf = (topology: Topology, cell: string) => topology.cells.get(cell)?.msc;

/** Summed over all elements. */
export async function total(testbed: Testbed, of: (status: ElementStatus) => number | undefined): Promise<number> {
  return (await testbed.status()).reduce((sum, status) => sum + (of(status) ?? 0), 0);
}

/** Runs `work` on the profile's network, as processes. It is also told how long the start took. */
export async function onProcesses<T>(
  profile: LoadProfile,
  work: (testbed: Testbed, startUp: Millis) => Promise<T>,
): Promise<T> {
  const began = performance.now();
  const testbed = await openTestbed(profile.topology, { on: "processes" });
  try {
    await testbed.start();
    return await work(testbed, performance.now() - began);
  } finally {
    await testbed.stop();
  }
}

/** The ratio of each run's two values, with their medians in the detail. */
export function ratio(
  runs: readonly (readonly [number, number])[],
  detail: (first: number, second: number) => string,
): Pick<Figure, "values" | "unit" | "detail"> {
  const typical = (side: 0 | 1) => median(runs.map((run) => run[side]));
  return {
    values: runs.map(([first, second]) => first / second),
    unit: "times",
    detail: detail(typical(0), typical(1)),
  };
}

/** The two sides take turns, after a run each to warm up. */
export async function alternate<T>(first: () => Promise<T>, second: () => Promise<T>): Promise<[T, T][]> {
  const runs: [T, T][] = [];
  for (let run = 0; run <= RUNS; run++) runs.push([await first(), await second()]);
  return runs.slice(1);
}

/** For a benchmark whose every run takes minutes: five runs, or as many as VGCS_BENCH_RUNS says. */
export async function longRuns<T>(run: (count: number) => Promise<T>): Promise<T[]> {
  const wanted = Number(process.env.VGCS_BENCH_RUNS ?? RUNS);
  if (!Number.isInteger(wanted) || wanted < 1) throw new Error("VGCS_BENCH_RUNS must be a whole number of at least 1.");
  const results: T[] = [];
  while (results.length < wanted) results.push(await run(results.length + 1));
  return results;
}
