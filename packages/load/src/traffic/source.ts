/** What the kinds of traffic have in common. */
import type { Signal, SubscriberView } from "@vgcs/element";
import type { GroupCall, LoadProfile } from "@vgcs/inputs";
import type { Millis } from "@vgcs/protocol";
import type { Random } from "@vgcs/simulator";
import type { Handover } from "@vgcs/testbed";
import type { Tally } from "../figures/tally";
import type { Mobile, Population } from "../population";
import type { AreaKind } from "../result";

/** How long an answer may take before it counts as none. */
export const PATIENCE: Millis = 10_000;
/** How long the news that a turn or a call has ended may take to reach everyone. */
export const GRACE: Millis = 2000;

/** Something that is to be done at set times. */
export interface Schedule {
  /** On the testbed's clock. Infinity if nothing is due. */
  readonly due: Millis;
  /** Adds what is due to `batch`, and moves on. */
  fire(batch: Handover[]): void;
}

export interface Traffic {
  /** Their times are fixed by the seed, and do not wait for any answer. */
  readonly arrivals: readonly Schedule[];
  /** What follows from answers, such as the release of a granted uplink. */
  readonly sequels: readonly Schedule[];
  /** Whether an answer is still owed. */
  readonly busy: boolean;
  signal(t: Millis, signal: Signal): void;
  /** Gives up on what has waited since before `since`. */
  expire(since: Millis, now: Millis): void;
}

export interface Setting {
  profile: LoadProfile;
  population: Population;
  tally: Tally;
  /** When the clock starts. */
  start: Millis;
  /** Each name has a stream of its own, so that adding one kind of traffic leaves the others as they were. */
  random(name: string): Random;
  /** By the anchor's GCR. Unknown if that is foreign. */
  statusOf(call: GroupCall): "ongoing" | "none" | undefined;
  /** What these mobiles show now. */
  see(mobiles: readonly Mobile[]): Promise<(SubscriberView | undefined)[]>;
}

export function pick<T>(items: readonly T[], random: Random): T {
  const item = items[random.below(items.length)];
  if (item === undefined) throw new RangeError("There is nothing to pick from.");
  return item;
}

export function areaOf({ topology }: LoadProfile, cell: string, anchor: string): { msc: string; kind: AreaKind } {
  const msc = topology.cells.get(cell)?.msc ?? "";
  return { msc, kind: msc === anchor ? "anchor" : "relay" };
}

/** Sequels that all come after the same delay, and so fall due in the order in which they were added. */
export class Sequels implements Schedule {
  private readonly queue: { due: Millis; task(batch: Handover[]): void }[] = [];

  get due(): Millis {
    return this.queue[0]?.due ?? Infinity;
  }

  add(due: Millis, task: (batch: Handover[]) => void): void {
    this.queue.push({ due, task });
  }

  fire(batch: Handover[]): void {
    this.queue.shift()?.task(batch);
  }
}
