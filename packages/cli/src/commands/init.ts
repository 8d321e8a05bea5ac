/** `vgcs init`. */
import { InputError } from "@vgcs/inputs";
import { installed } from "@vgcs/runtime";
import { mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { Exit } from "../exit";
import { colours, plain, print, shellWord, VGCS } from "../terminal";

/** Above this many files, only their number is printed. */
const MOST_LISTED = 12;

const REASONS: Record<string, string> = {
  EEXIST: "a file of this name is in the way of a folder",
  ENOTDIR: "a file is in the way of this folder",
  EACCES: "permission to write here is denied",
  EROFS: "the file system is read-only",
};

/** Paths from `root` of the files under these folders of it. */
function filesIn(root: string, folders: readonly string[]): string[] {
  return folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
    )
    .filter((name) => statSync(join(root, name)).isFile())
    .sort();
}

/** The comment by which editors find the JSON Schema of a starter file. */
function schemaLine(name: string, folder: string): string {
  const kind = { scenarios: "scenario", load: "load" }[dirname(name)] ?? "topology";
  const schema = relative(realpathSync(folder), installed("schemas", `${kind}.schema.json`));
  return `# yaml-language-server: $schema=${encodeURI(schema.split(sep).join("/"))}\n`;
}

/** Whether it was written: `wx` leaves alone whatever has the name, a link too. */
function writeNew(path: string, content: string | Buffer): boolean {
  try {
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new InputError([{ file: folder, message: `${reason}: choose another folder` }]) : error;
  }
}

function report(verb: string, paths: readonly string[], note = ""): void {
  if (paths.length > MOST_LISTED) print(`${verb} ${paths.length} files${note}`);
  else for (const path of paths) print(`${verb} ${plain(path)}${note}`);
}

export function init(folder: string, { conformance }: { conformance?: boolean }): number {
  const root = installed(conformance ? "e2e" : "starter");
  const names = filesIn(root, conformance ? ["topologies", "scenarios", "load"] : ["."]);
  for (const each of new Set(names.map((name) => dirname(join(folder, name))).sort())) makeFolder(each);

  const written: string[] = [];
  const kept: string[] = [];
  for (const name of names) {
    const path = join(folder, name);
    const content = readFileSync(join(root, name));
    const isNew = writeNew(path, conformance ? content : schemaLine(name, dirname(path)) + content.toString());
    (isNew ? written : kept).push(path);
  }
  report("Wrote", written);
  report(colours.yellow("Kept "), kept, " (already there)");

  const scenarios = plain(shellWord(join(folder, "scenarios")));
  print(`\nNext:\n  ${VGCS} run ${scenarios}\n  ${VGCS} run ${scenarios} --on virtual`);
  return Exit.held;
}
