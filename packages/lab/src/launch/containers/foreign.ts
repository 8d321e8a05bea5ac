/** Makes a user's `command` run in a container as it does on processes. */
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from "node:path";

export interface Mounted {
  command: string[];
  workingDir: string;
  /** Read-only, each under /host so that none covers a file of the image. */
  mounts: { source: string; target: string }[];
}

const inContainer = (path: string): string => `/host/${relative(parse(path).root, path).split(sep).join("/")}`;

const isWithin = (path: string, folder: string): boolean => path.startsWith(folder + sep);

/** The folders in which Node would look for the packages of a script. */
function moduleFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : moduleFolders(dirname(folder));
  return [join(folder, "node_modules"), ...above].filter(existsSync);
}

/** The container sees the working folder, the folder of each file that the command names, and their packages. */
export function mountCommand([program = "", ...args]: readonly string[], cwd = process.cwd()): Mounted {
  const words = [basename(program, ".exe") === "node" ? "node" : program, ...args];
  const isPath = (word: string): boolean => /[/\\]/.test(word) && existsSync(resolve(cwd, word));
  const folders = [cwd, ...words.filter(isPath).map((word) => dirname(resolve(cwd, word)))];
  const wanted = [...new Set([...folders, ...folders.flatMap(moduleFolders)])].filter((path) => dirname(path) !== path);
  return {
    command: words.map((word) => (isPath(word) && isAbsolute(word) ? inContainer(word) : word)),
    workingDir: inContainer(cwd),
    mounts: wanted
      .filter((path) => !wanted.some((other) => isWithin(path, other)))
      .map((source) => ({ source, target: inContainer(source) })),
  };
}
