import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

/** The full path of a program on PATH or in the system's sbin folders. */
export function findTool(name: string): string | undefined {
  return [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/sbin"]
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** `describe`, or a loud skip if something is missing. With CI=true nothing may be missing. */
export function describeUnless(missing: string | undefined) {
  if (missing === undefined) return describe;
  if (process.env.CI === "true") throw new Error(`These tests must run in CI, but ${missing}.`);
  process.stderr.write(`\nSKIPPED: ${expect.getState().testPath}: ${missing}.\n`);
  return describe.skip;
}

/** `describe` for tests that need these programs. */
export function describeWith(...tools: string[]) {
  const absent = tools.filter((tool) => !findTool(tool));
  return describeUnless(absent.length > 0 ? `${absent.join(" and ")} not found` : undefined);
}
