/** Finds users' files under folders, and reads a file of any kind. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { loadProfileIn } from "./load/read";
import type { LoadProfile } from "./load/types";
import { InputError, type Problem } from "./reader/errors";
import { checked, Field } from "./reader/field";
import { type FileKind, kindOf } from "./reader/kinds";
import { parseFile, SECOND_DOCUMENT } from "./reader/parse";
import { fileProblem } from "./reader/text";
import { scenarioIn } from "./scenario/read";
import type { Scenario } from "./scenario/types";
import { topologyIn, type ReadOptions } from "./topology/read";
import type { Topology } from "./topology/types";

/** Puts call-2 before call-10, whatever the locale. */
const sortKey = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

/** A link that leads nowhere, or a pipe, stands for itself. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** Passes over hidden files and packages. `seen` holds real paths, since links can loop. */
function* filesUnder(folder: string, seen: Set<string>): Generator<string> {
  if (seen.has(realPath(folder))) return;
  seen.add(realPath(folder));
  const names = readdirSync(folder).filter((name) => !name.startsWith(".") && name !== "node_modules");
  // What a run has left holds keys of the files that it ran.
  const results = names.includes("junit.xml") ? ["results.json", "load.json"] : [];
  for (const name of names
    .filter((each) => !results.includes(each))
    .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))) {
    const path = join(folder, name);
    const stats = existsSync(path) ? statSync(path) : undefined;
    if (stats?.isDirectory()) yield* filesUnder(path, seen);
    else if (/\.(ya?ml|json)$/i.test(name) && (!stats || stats.isFile())) yield path;
  }
}

/** A file that cannot be parsed is kept: it may be of a wanted kind, and its reader will say what is wrong. */
function mayBe(file: string, kinds: readonly FileKind[]): boolean {
  try {
    const kind = kindOf(parseFile(file, []));
    return kind !== undefined && kinds.includes(kind);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Several documents in one file is how Kubernetes manifests come, and never one of our files.
    return !error.message.includes(SECOND_DOCUMENT);
  }
}

function find(paths: readonly string[], kinds: readonly FileKind[], nothing: string): string[] {
  const problems: Problem[] = [];
  const files = paths.flatMap((path) => {
    try {
      if (!statSync(path).isDirectory()) return [path];
      return [...filesUnder(path, new Set())].filter((file) => mayBe(file, kinds));
    } catch (error) {
      problems.push(...fileProblem((error as NodeJS.ErrnoException).path ?? path, error).problems);
      return [];
    }
  });
  if (problems.length > 0) throw new InputError(problems);
  if (files.length === 0) throw new InputError(`${nothing} in ${paths.join(", ")}: \`vgcs init\` writes examples`);
  return [...new Map(files.map((file) => [realPath(file), file])).values()];
}

/** The files named, and the scenarios under the folders named, each once and in a stable order. */
export const findScenarios = (paths: readonly string[]): string[] => find(paths, ["scenario"], "no scenario found");

export const findFiles = (paths: readonly string[]): string[] =>
  find(paths, ["scenario", "topology", "load profile"], "no topology, scenario or load profile found");

export type UserFile =
  | { kind: "topology"; topology: Topology }
  | { kind: "scenario"; scenario: Scenario }
  | { kind: "load profile"; profile: LoadProfile };

/** Reads a file as the kind that its keys show. */
export function readAnyFile(file: string, options: ReadOptions = {}): UserFile {
  return checked((context): UserFile | undefined => {
    const root = new Field(parseFile(file, context.problems), context);
    const kind = kindOf(root.node) ?? (root.find("name") ? "scenario" : "topology");
    if (kind === "scenario") {
      const scenario = scenarioIn(root, file, options);
      return scenario && { kind, scenario };
    }
    if (kind === "load profile") {
      const profile = loadProfileIn(root, file, options);
      return profile && { kind, profile };
    }
    const topology = topologyIn(root, options);
    return topology && { kind: "topology", topology };
  });
}
