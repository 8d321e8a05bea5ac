import { createRequire } from "node:module";
import { dirname } from "node:path";
import { cacheFolder, compile } from "./compile-cache";
import type { NodeConfig } from "./config";
import { installed } from "./installation";
import type { RoleMain } from "./role-main";

/** Runs a built-in element in this process, from its role's bundle. Resolves with the exit code, after a signal. */
export function runElement(config: NodeConfig, { foreign = false } = {}): Promise<number> {
  const filename = installed(`dist/roles/${config.provisioning.role}.js`);
  const { script, save } = compile(filename, cacheFolder());
  const module = { exports: {} as { main: RoleMain } };
  script.runInThisContext()(createRequire(filename), module, module.exports, filename, dirname(filename));
  return module.exports.main(config, { onReady: save, foreign });
}
