import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** A file of the installed package, such as `installed("dist/vgcs.js")`, found from a bundle and from source alike. */
export function installed(...path: string[]): string {
  for (let folder = __dirname; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "dist")) && existsSync(join(folder, "package.json"))) return join(folder, ...path);
  }
  throw new Error("vgcs-testbed has not been built: run `npm run build`.");
}
