/** Tells whether an output is older than the sources, so that `npm start` and `npm test` build only when needed. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The source files below a folder of the repository, or of another tree, without tests. */
export function sourcesIn(folder, tree = root) {
  return readdirSync(join(tree, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return ["node_modules", "testing"].includes(entry.name) ? [] : sourcesIn(path, tree);
    return path.endsWith(".test.ts") ? [] : [path];
  });
}

/** Runs `make` unless it has succeeded on these very sources. It returns whether its output is complete. */
export async function whenStale(name, folders, make) {
  const hash = createHash("sha256").update(process.version);
  for (const path of [
    "package.json",
    "package-lock.json",
    ...["scripts", ...folders].flatMap((folder) => sourcesIn(folder)),
  ]) {
    const { mtimeMs, size } = statSync(join(root, path));
    hash.update(`${path} ${mtimeMs} ${size}\n`);
  }
  const digest = hash.digest("hex");
  const stamp = join(root, "dist", `.${name}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return true;
  mkdirSync(join(root, "dist"), { recursive: true });
  const complete = await make();
  writeFileSync(stamp, complete ? digest : "");
  return complete;
}
