/** Seeded samples. Each mutant's lot follows from the seed and its ID, so an edit changes little of a sample. */
import { digest } from "./cache.mjs";
import { PACKAGES } from "./instrument.mjs";

export function shuffled(mutants, seed) {
  return mutants
    .map((mutant) => ({ mutant, lot: digest(seed, mutant.id) }))
    .sort((one, other) => (one.lot < other.lot ? -1 : 1))
    .map(({ mutant }) => mutant);
}

/** Takes one from each package in turn, so a package gives fewer than the others only when it has no more. */
export function drawEvenly(mutants, count, seed) {
  const all = shuffled(mutants, seed);
  return PACKAGES.flatMap((name) =>
    all.filter((mutant) => mutant.package === name).map((mutant, turn) => ({ mutant, turn })),
  )
    .sort((one, other) => one.turn - other.turn)
    .slice(0, count)
    .map(({ mutant }) => mutant)
    .sort((one, other) => one.index - other.index);
}
