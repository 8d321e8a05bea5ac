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
    this.counts = new Uint32Array(mutants.length);
    for (const { reached } of plays) for (const index of reached) this.counts[index]++;
  }

  isReached({ index }) {
    return this.counts[index] > 0 || this.reachedAtLoad.has(index);
  }

  /** A scenario that runs rare code near the mutant is about that code, and so the likeliest to find it. */
  playsFor({ index, file, line }) {
    const neighbours = this.mutants
      .filter((other) => other.file === file && this.counts[other.index] > 0)
      .map((other) => [other.index, 1 / this.counts[other.index] / (10 + Math.abs(other.line - line))]);
    const promise = ({ reached, trace }) =>
      neighbours.reduce((sum, [other, weight]) => sum + (reached.has(other) ? weight : 0), Number.EPSILON) /
      (FIXED_COST + trace.times.length);
    return this.plays
      .filter(({ reached }) => reached.has(index) || this.reachedAtLoad.has(index))
      .map((play) => ({ play, promise: promise(play) }))
      .sort((one, other) => one.play.round - other.play.round || other.promise - one.promise)
      .map(({ play }) => play);
  }
}
