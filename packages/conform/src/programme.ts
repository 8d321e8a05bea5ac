/** Chooses the runs: every part of every requirement, and then as much else of the role's behaviour as the time allows. */
import type { Millis, Role } from "@vgcs/protocol";
import type { Appearance } from "./rehearsal";

/** What starting and stopping a network adds to a scenario. */
const OVERHEAD: Millis = 350;
/**
 * The time of all runs before any probe is chosen, and in the end. The parts of requirements are played whatever they
 * take. An MSC has far more to show than any other role.
 */
const BUDGETS: Partial<Record<Role, [Millis, Millis]>> = { bss: [380_000, 500_000], msc: [450_000, 1_080_000] };
const USUAL_BUDGET: Millis = 450_000;

export const costOf = ({ duration, aftermath }: Appearance): Millis => duration + aftermath + OVERHEAD;

const partsOf = ({ played }: Appearance): string[] =>
  played.map(({ requirement, part, area }) => `${requirement} ${part} ${area}`);

/** Takes the one that adds the most for its time, again and again, for as long as one adds anything and `fits`. */
function cover(
  candidates: readonly Appearance[],
  chosen: Appearance[],
  itemsOf: (appearance: Appearance) => Iterable<string>,
  fits: (appearance: Appearance) => boolean = () => true,
): void {
  const left = new Map(candidates.map((appearance) => [appearance, new Set(itemsOf(appearance))]));
  const take = (appearance: Appearance) => {
    const items = [...(left.get(appearance) ?? [])];
    for (const others of left.values()) for (const item of items) others.delete(item);
  };
  chosen.forEach(take);
  for (;;) {
    let best: { appearance: Appearance; worth: number } | undefined;
    for (const [appearance, { size }] of left) {
      const worth = size / costOf(appearance);
      if (worth > (best?.worth ?? 0) && fits(appearance)) best = { appearance, worth };
    }
    if (!best) return;
    chosen.push(best.appearance);
    take(best.appearance);
  }
}

const isReaction = (item: string) => item.includes(" >");

/** Of one scenario's places, those in which the element would do nothing that it does not do in another are dropped. */
export function distinctPlaces(appearances: readonly Appearance[]): Appearance[] {
  const chosen: Appearance[] = [];
  const byInterest = appearances.toSorted((a, b) => b.shows.size - a.shows.size);
  cover(byInterest, chosen, (it) => [...partsOf(it), ...[...it.shows].filter(isReaction)]);
  return chosen;
}

/**
 * In the order in which they are to run, which puts first what is the most likely to find a fault soon. With `all`, the
 * others follow.
 */
export function programme(candidates: readonly Appearance[], role: Role, all = false): Appearance[] {
  const chosen: Appearance[] = [];
  cover(candidates, chosen, partsOf);
  const [first, whole] = BUDGETS[role] ?? [USUAL_BUDGET, USUAL_BUDGET];
  const fill = (among: readonly Appearance[], budget: Millis) => {
    const fits = (next: Appearance) => chosen.reduce((sum, it) => sum + costOf(it), costOf(next)) <= budget;
    cover(among, chosen, ({ shows }) => shows, fits);
  };
  const ordinary = candidates.filter(({ isProbe }) => !isProbe);
  fill(ordinary, first);
  fill(candidates, whole);
  return all ? [...new Set([...chosen, ...candidates])] : chosen;
}
