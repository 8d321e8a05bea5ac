import type { Role } from "@vgcs/protocol";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { installed } from "./installation";
import type { Run } from "./run-role";

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Loads one role's bundle, with the bytecode that the build saved. Another version of Node just compiles it anew. */
export function loadRole(role: Role): Run {
  const filename = installed(`dist/roles/${role}.js`);
  // V8's own check does not tell apart releases of Node that have patched the same V8 differently.
  const cachedData = readCache(filename.replace(/js$/, `${process.version}-${process.platform}-${process.arch}.cache`));
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const module = { exports: {} as { run: Run } };
  script.runInThisContext()(createRequire(filename), module, module.exports, filename, dirname(filename));
  return module.exports.run;
}
