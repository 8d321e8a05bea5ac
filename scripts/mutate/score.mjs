/** Turns verdicts into rates. */
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { PACKAGES } from "./instrument.mjs";
import { BREAKDOWNS } from "./judge.mjs";
import { Refusal } from "./options.mjs";

export const LEAST_RATE = 0.9;
/** At most 40 of 400 may be left out. Any more count as survivors. */
const ONE_LEFT_OUT_IN = 10;

export const EQUIVALENT_FILE = "scripts/mutate/equivalent.yaml";

/** Maps the ID of each mutant that changes no behaviour to the reason. */
export function readEquivalents() {
  const entries = Object.entries(parse(readFileSync(new URL("equivalent.yaml", import.meta.url), "utf8")) ?? {});
  const bare = entries.find(([, reason]) => typeof reason !== "string" || reason.trim() === "");
  if (bare) throw new Refusal(`${EQUIVALENT_FILE} gives no reason for ${bare[0]}.`);
  return new Map(entries);
}

/** The list cannot excuse a mutant that changes the wire. */
export function statusOf({ found, changesWire }, reason) {
  if (found) return "found";
  return reason !== undefined && !changesWire ? "leftOut" : "survived";
}

function tally(verdicts) {
  const count = (holds) => verdicts.filter(holds).length;
  const found = count(({ status }) => status === "found");
  return {
    drawn: verdicts.length,
    found,
    onlyByBreakdown: count((verdict) => BREAKDOWNS.includes(verdict.found?.by)),
    survived: count(({ status }) => status === "survived"),
    unreached: count(({ status, reachedBy }) => status === "survived" && reachedBy === 0),
    leftOut: count(({ status }) => status === "leftOut"),
    rawRate: found / verdicts.length,
  };
}

/** `population` is all the mutants that the sample was drawn from. */
export function score(verdicts, population) {
  const of = (name, mutants) => mutants.filter((mutant) => mutant.package === name);
  const packages = PACKAGES.filter((name) => of(name, verdicts).length > 0).map((name) => ({
    name,
    mutants: of(name, population).length,
    ...tally(of(name, verdicts)),
  }));
  const sum = (value) => packages.reduce((total, row) => total + value(row), 0);
  const all = { name: "all", mutants: sum((row) => row.mutants), ...tally(verdicts) };
  const excused = Math.min(all.leftOut, Math.floor(all.drawn / ONE_LEFT_OUT_IN));
  const foundBy = {};
  for (const { found } of verdicts) if (found) foundBy[found.by] = (foundBy[found.by] ?? 0) + 1;
  return {
    packages,
    all,
    foundBy,
    excused,
    rate: all.found / (all.drawn - excused),
    weightedRawRate: sum((row) => row.mutants * row.rawRate) / all.mutants,
  };
}
