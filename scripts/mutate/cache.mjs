/** Results that are slow to make, kept in files under the digest of all that they depend on. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";

const DAY = 24 * 60 * 60 * 1000;

export const digest = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

export class Cache {
  constructor(folder) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      if (statSync(path, { throwIfNoEntry: false })?.mtimeMs < Date.now() - DAY) rmSync(path, { force: true });
    }
  }

  async get(key, make) {
    const path = join(this.folder, digest(process.version, key));
    if (existsSync(path)) return deserialize(readFileSync(path));
    const value = await make();
    // Two runs may share the cache, so an entry appears whole or not at all.
    writeFileSync(`${path}.${process.pid}`, serialize(value));
    renameSync(`${path}.${process.pid}`, path);
    return value;
  }
}
