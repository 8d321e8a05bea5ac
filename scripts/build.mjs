/** Brings dist/ up to date, installing the dependencies first on a fresh clone. Options: --types, --bench. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./build/stamps.mjs";

if (!existsSync(join(root, "node_modules/esbuild"))) {
  console.error("Installing dependencies...");
  const install = "npm ci --include=dev --ignore-scripts --loglevel=error";
  if (spawnSync(install, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}

const { buildBenchmarks, buildProduct } = await import("./build/bundles.mjs");
const { buildTypes } = await import("./build/types.mjs");

const built = [await buildProduct()];
if (process.argv.includes("--bench")) built.push(await buildBenchmarks());
// `npx vgcs` runs `prepare` too, and has no use for the types, which take far longer than the rest.
if (process.argv.includes("--types") && process.env.npm_command !== "exec") built.push(await buildTypes());
if (built.includes(false)) process.exit(1);
