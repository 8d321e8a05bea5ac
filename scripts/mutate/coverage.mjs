/** Which scenarios reach each mutant, and in what order to try them. */
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root, sourcesIn } from "../build/stamps.mjs";
import { digest } from "./cache.mjs";
import { Refusal } from "./options.mjs";

/** What a play costs before its first message, in messages. */
const FIXED_COST = 200;

/** Plays every scenario without a mutant. A play is one scenario with one seed. */
export async function recordPlays(players, cache, code, { scenarios, seeds }) {
  const [{ files, reachedAtLoad }] = await players.map([scenarios], (paths, player) => player.ask("survey", { paths }));
  if (files.length === 0) throw new Refusal(`There is no scenario in ${scenarios.join(", ")}.`);
  const shared = [
    ...sourcesIn("e2e/topologies"),
    ...sourcesIn("scripts/mutate").filter((file) => file.endsWith(".mjs")),
  ];
  const version = digest(code, ...shared.map((file) => readFileSync(join(root, file), "utf8")));
  const wanted = Array.from({ length: seeds }, (_, round) => files.map((file) => ({ file, round }))).flat();
  const plays = await players.map(wanted, async ({ file, round }, player) => {
    const name = relative(root, file);
    const played = await cache.get([version, name, readFileSync(file, "utf8"), round], async () => {
      const { findings, ...rest } = await player.play({ file, round, traced: true });
      if (findings.length > 0) throw new Refusal(`${name} fails without a mutant: ${findings[0].summary}`, 3);
      return rest;
    });
    return { file, name, round, ...played, reached: new Set(played.reached) };
  });
  return { plays, reachedAtLoad };
}

export class Coverage {
  constructor(mutants, { plays, reachedAtLoad }) {
    this.mutants = mutants;
    this.plays = plays;
    this.reachedAtLoad = reachedAtLoad;
    this.finds = [];
    this.counts = new Uint32Array(mutants.length);
    for (const { reached } of plays) for (const index of reached) this.counts[index]++;
  }

  isReached({ index }) {
    return this.counts[index] > 0 || this.reachedAtLoad.has(index);
  }

  /** Notes that the scenario of this name has found the mutant. */
  noteFind({ file, line }, name) {
    this.finds.push({ file, line, name });
  }

  /** Takes turns between two guesses at which scenario is the likeliest to find the mutant. */
  playsFor(mutant) {
    const plays = this.plays.filter(({ reached }) => reached.has(mutant.index) || this.reachedAtLoad.has(mutant.index));
    const [proven, near] = [this.pastFinds(mutant), this.rareNeighbours(mutant)].map((promise) =>
      plays
        .map((play) => ({ play, promise: promise(play) / (FIXED_COST + play.trace.times.length) }))
        .filter(({ promise }) => promise > 0)
        .sort((one, other) => other.promise - one.promise)
        .map(({ play }) => play),
    );
    const inTurn = new Set(near.flatMap((play, at) => [proven[at] ?? play, play]));
    return [...inTurn].sort((one, other) => one.round - other.round);
  }

  /** A scenario that has found mutants near this one looks at what that code does. */
  pastFinds({ file, line }) {
    const weights = new Map();
    for (const find of this.finds.filter((other) => other.file === file)) {
      weights.set(find.name, (weights.get(find.name) ?? 0) + 1 / (1 + Math.abs(find.line - line)) ** 2);
    }
    return ({ name }) => weights.get(name) ?? 0;
  }

  /** A scenario that runs rare code near the mutant is about that code. */
  rareNeighbours({ file, line }) {
    const neighbours = this.mutants
      .filter((other) => other.file === file && this.counts[other.index] > 0)
      .map((other) => [other.index, 1 / this.counts[other.index] / (10 + Math.abs(other.line - line))]);
    return ({ reached }) =>
      neighbours.reduce((sum, [other, weight]) => sum + (reached.has(other) ? weight : 0), Number.EPSILON);
  }
}
