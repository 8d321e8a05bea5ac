/** Finds users' files under folders, and reads a file of any kind. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { loadProfileIn } from "./load/read";
import type { LoadProfile } from "./load/types";
import { InputError, type Problem } from "./reader/errors";
import { checked, Field } from "./reader/field";
import { type FileKind, kindOf } from "./reader/kinds";
import { parseFile } from "./reader/parse";
import { fileProblem } from "./reader/text";
import { misshape } from "./scenario/misshapen";
import { scenarioIn } from "./scenario/read";
import type { Scenario } from "./scenario/types";
import { type PassedOver, sortOf } from "./survey";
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
  for (const name of names.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))) {
    const path = join(folder, name);
    const stats = existsSync(path) ? statSync(path) : undefined;
    if (stats?.isDirectory()) yield* filesUnder(path, seen);
    else if (!stats || stats.isFile()) yield path;
  }
}

/** What a run has left may be too large to read, or cut short. */
const isResult = (file: string): boolean =>
  ["results.json", "load.json"].includes(basename(file)) && existsSync(join(dirname(file), "junit.xml"));

const onceEach = <T>(items: readonly T[], fileOf: (item: T) => string): Map<string, T> =>
  new Map(items.map((item) => [realPath(fileOf(item)), item]));

/** Told of the files that are not taken, if there are any, and before any error. */
export type OnPassedOver = (files: readonly PassedOver[]) => void;

/** Takes scenarios, and files of these further kinds. A file that cannot be parsed is taken: its reader will say what is wrong. */
function find(paths: readonly string[], kinds: readonly FileKind[], nothing: string, tell?: OnPassedOver): string[] {
  const problems: Problem[] = [];
  const others: PassedOver[] = [];
  const isTaken = (file: string): boolean => {
    const sort = isResult(file) ? "result" : sortOf(file);
    if (sort === "unreadable" || sort === "scenario" || kinds.some((kind) => kind === sort)) return true;
    others.push({ file, sort });
    return false;
  };
  const files = paths.flatMap((path) => {
    try {
      return statSync(path).isDirectory() ? [...filesUnder(path, new Set())].filter(isTaken) : [path];
    } catch (error) {
      problems.push(...fileProblem((error as NodeJS.ErrnoException).path ?? path, error).problems);
      return [];
    }
  });
  const taken = onceEach(files, (file) => file);
  const passedOver = [...onceEach(others, ({ file }) => file)].flatMap(([real, other]) =>
    taken.has(real) ? [] : other,
  );
  if (passedOver.length > 0) tell?.(passedOver);
  if (problems.length > 0) throw new InputError(problems);
  if (files.length === 0) throw new InputError(`${nothing} in ${paths.join(", ")}: \`vgcs init\` writes examples`);
  return [...taken.values()];
}

export const surveyScenarios = (paths: readonly string[], tell?: OnPassedOver): string[] =>
  find(paths, [], "no scenario found", tell);

/** The files named, and the scenarios under the folders named, each once and in a stable order. */
export const findScenarios = (paths: readonly string[]): string[] => surveyScenarios(paths);

export const findFiles = (paths: readonly string[], tell?: OnPassedOver): string[] =>
  find(paths, ["topology", "load profile"], "no topology, scenario or load profile found", tell);

export type UserFile =
  | { kind: "topology"; topology: Topology }
  | { kind: "scenario"; scenario: Scenario }
  | { kind: "load profile"; profile: LoadProfile };

/** Reads a file as the kind that its keys show. */
export function readAnyFile(file: string, options: ReadOptions = {}): UserFile {
  return checked((context): UserFile | undefined => {
    const root = new Field(parseFile(file, context.problems), context);
    const kind = misshape(root.node)
      ? "scenario"
      : (kindOf(root.node) ?? (root.find("name") ? "scenario" : "topology"));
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
