/** Builds squares from shared results. */
import type { Checks, Result, Square, StateName, Views } from "./types";

/** Merges field by field. The later value wins. */
export function merged(...all: (Views | undefined)[]): Views {
  const views: Views = {};
  for (const [name, fields] of all.flatMap((each) => Object.entries(each ?? {}))) {
    views[name] = { ...views[name], ...fields };
  }
  return views;
}

/** A shared result with further expectations. Its views are added to, and its lists are replaced. */
export function plus(result: Result, more: Checks & Pick<Square, "oneReceiver" | "staging">): Square {
  return { ...result, ...more, first: merged(result.first, more.first), ends: merged(result.ends, more.ends) };
}

/** The same square for several states. */
export function each<Name extends StateName>(names: readonly Name[], square: Square): Record<Name, Square> {
  return Object.fromEntries(names.map((name) => [name, square])) as Record<Name, Square>;
}
