/** Drives talker changes in the same way on the product and on the baseline. */
import type { Signal } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { Handover, Testbed } from "@vgcs/testbed";
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { batching } from "./batching";
import { type Talker, total } from "./network";

/** `change` is a release and the next press at one instant. */
export type Move = "press" | "release" | "change";

export interface Rig {
  readonly talkers: readonly Talker[];
  /** Moves of one event-loop turn leave together. */
  move(talker: number, move: Move): void;
  onSignal?: (t: Millis, signal: Signal) => void;
}

/** Long enough for a release to have reached every cell. */
const REST: Millis = 6;
const STUCK: Millis = 10_000;

export function handoversOf({ fleet: element, name }: Talker, move: Move): Handover[] {
  const release: Handover = { element, action: { verb: "release", by: name } };
  if (move === "release") return [release];
  const press: Handover = { element, action: { verb: "press", by: name } };
  return move === "press" ? [press] : [release, press];
}

export function productRig(testbed: Testbed, talkers: readonly Talker[]): Rig {
  // An element's death shows as a press that is stuck.
  const hand = batching<Handover>((handovers) => void testbed.act(handovers).catch(() => undefined));
  const rig: Rig = {
    talkers,
    move: (talker, move) =>
      talkers
        .slice(talker, talker + 1)
        .flatMap((one) => handoversOf(one, move))
        .forEach(hand),
  };
  testbed.observe({ signal: (t, _element, signal) => rig.onSignal?.(t, signal) });
  return rig;
}

/** Presses in each of `lanes` at once. When one is granted and settled, `next` gives that lane's next move, if any. */
async function drive(rig: Rig, lanes: readonly number[], next: (latency: Millis) => Move | undefined): Promise<void> {
  const outcome = new EventEmitter();
  const states = lanes.map((lane) => ({ lane, requestedAt: NaN, settledAt: NaN, granted: false }));
  const byName = new Map(states.map((state) => [rig.talkers[state.lane]?.name, state]));
  let running = lanes.length;
  const stuck = setTimeout(() => outcome.emit("error", new Error("A press was not answered.")), STUCK);
  rig.onSignal = (t, signal) => {
    const state = "by" in signal ? byName.get(signal.by) : undefined;
    if (!state) return;
    if (signal.kind === "requested") state.requestedAt = t;
    else if (signal.kind === "settled" && signal.accepted) state.settledAt = t;
    else if (signal.kind === "press" && signal.outcome === "granted") state.granted = true;
    else if (signal.kind !== "turnEnded") outcome.emit("error", new Error(`Refused: ${JSON.stringify(signal)}`));
    const latency = state.settledAt - state.requestedAt;
    if (!state.granted || Number.isNaN(latency)) return;
    Object.assign(state, { requestedAt: NaN, settledAt: NaN, granted: false });
    stuck.refresh();
    const move = next(latency);
    rig.move(state.lane, move === "change" ? move : "release");
    if (move === "press") setTimeout(() => rig.move(state.lane, move), REST);
    else if (move === undefined && --running === 0) outcome.emit("done");
  };
  for (const lane of lanes) rig.move(lane, "press");
  try {
    await once(outcome, "done");
  } finally {
    clearTimeout(stuck);
    rig.onSignal = undefined;
  }
  await sleep(20 * REST);
}

/** From the press leaving the mobile to its settlement, one press at a time. Sorted. */
export async function latencies(rig: Rig, count: number): Promise<Millis[]> {
  const all: Millis[] = [];
  await drive(rig, [0], (latency) => (all.push(latency) < count ? "press" : undefined));
  return all.sort((one, other) => one - other);
}

/** Each lane changes its talker as soon as the last change is settled. */
export async function changes(rig: Rig, duration: Millis, lanes = rig.talkers.map((_, lane) => lane)) {
  const began = performance.now();
  let [count, ended] = [0, began];
  await drive(rig, lanes, () => {
    count++;
    ended = performance.now();
    return ended - began < duration ? "change" : undefined;
  });
  return { count, perSecond: (1000 * count) / (ended - began) };
}

/** The CPU time of all elements together for one talker change, in microseconds. */
export async function cpuOfChange(testbed: Testbed, rig: Rig, duration: Millis, lanes?: number[]): Promise<number> {
  const cpu = () => total(testbed, ({ usage }) => usage?.cpu);
  const before = await cpu();
  const { count } = await changes(rig, duration, lanes);
  return (1000 * ((await cpu()) - before)) / count;
}
