/** V8's bytecode for a bundle, kept in the user's cache folder so that an element's next start need not compile. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

/** Enough for every role of four versions of the testbed. Older entries are removed. */
const MOST_ENTRIES = 36;
const ENTRY_NAME = /^[0-9a-f]{64}\.v8(\.\d+)?$/;
const DIGEST_LENGTH = 32;

const digest = (...parts: (string | Buffer)[]): Buffer =>
  parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest();

/** A cache that the system refuses, as in a container with no home or on a full disk, only makes starts slower. */
function unlessRefused<T>(useFiles: () => T): T | undefined {
  try {
    return useFiles();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
}

/** VGCS_CACHE names the folder, or is `off`. By default it is `vgcs-testbed` in the user's cache folder. */
export function cacheFolder({ VGCS_CACHE, XDG_CACHE_HOME = "" } = process.env): string | undefined {
  if (VGCS_CACHE) return VGCS_CACHE === "off" ? undefined : VGCS_CACHE;
  const caches = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : unlessRefused(() => join(homedir(), ".cache"));
  return caches && join(caches, "vgcs-testbed");
}

/** An entry begins with a digest of its bytecode, since V8 would run a damaged one. Another user's is not trusted. */
function readEntry(path: string): Buffer | undefined {
  const { uid } = statSync(path);
  if (uid !== (process.getuid?.() ?? uid)) return undefined;
  const content = readFileSync(path);
  const bytecode = content.subarray(DIGEST_LENGTH);
  return digest(bytecode).equals(content.subarray(0, DIGEST_LENGTH)) ? bytecode : undefined;
}

/** Elements of one role start together, so an entry appears whole or not at all. */
function writeEntry(path: string, script: Script): void {
  const [folder, draft] = [dirname(path), `${path}.${process.pid}`];
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const bytecode = script.createCachedData();
  try {
    writeFileSync(draft, Buffer.concat([digest(bytecode), bytecode]), { mode: 0o600, flag: "wx" });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
  removeOldest(folder);
}

function removeOldest(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => join(folder, name))
    .map((entry) => ({ entry, written: statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.written - a.written);
  for (const { entry } of entries.slice(MOST_ENTRIES)) rmSync(entry, { force: true });
}

export interface Compiled {
  script: Script;
  /**
   * Present if the cache lacks this script. V8 compiles a function when it first runs, so call this once the code has
   * started. The entry then holds what a start needs, and nothing that would only take time to read.
   */
  save?: () => void;
}

/**
 * Compiles a file through the cache in `folder`. V8 compares no more than the length of the source, and does not tell
 * apart releases of Node that have patched it differently. So an entry is named by the whole source and by the release.
 */
export function compile(filename: string, folder: string | undefined): Compiled {
  const source = readFileSync(filename);
  if (folder === undefined) return { script: new Script(source.toString(), { filename }) };

  const { version, platform, arch, execArgv, env } = process;
  const key = digest(JSON.stringify([version, platform, arch, execArgv, env.NODE_OPTIONS]), source);
  const path = join(folder, `${key.toString("hex")}.v8`);
  const cachedData = unlessRefused(() => readEntry(path));
  const script = new Script(source.toString(), { filename, cachedData });
  if (cachedData && !script.cachedDataRejected) return { script };
  return { script, save: () => unlessRefused(() => writeEntry(path, script)) };
}
