/** Bundles the instrumented elements: with the runner for virtual time, or one mutant as a program of its own. */
import { chmodSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { common } from "../build/bundles.mjs";
import inline from "../build/inline.cjs";
import { root, sourcesIn } from "../build/stamps.mjs";

function bundle(contents, sources, options) {
  const instrumented = {
    name: "instrumented",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) =>
        sources.has(path) ? { contents: sources.get(path), loader: "ts" } : undefined,
      ),
  };
  const plugins = [inline.plugin(() => {}), instrumented];
  return build({ ...common, plugins, stdin: { contents, resolveDir: root }, ...options });
}

/** The code of a CommonJS module, which expects the two functions of the switches in its scope. */
export async function bundleRunner(sources) {
  const contents = `export { findScenarios, readScenario } from "@vgcs/inputs"; export { runScenario } from "@vgcs/runner";`;
  return (await bundle(contents, sources, { write: false })).outputFiles[0].text;
}

/** Writes a script that runs the mutated element from the file that VGCS_CONFIG names, as a foreign element would. `control.cjs` makes it act. */
export async function writeProgram(mutant, sources, folder) {
  const roles = sourcesIn("packages/runtime/src/roles")
    .filter((file) => readFileSync(join(root, file), "utf8").includes(`"@vgcs/${mutant.package}"`))
    .map((file) => `${basename(file, ".ts")}: () => import("./${file}")`);
  const contents = `
    import { roleMain } from "./packages/runtime/src/role-main";
    import { obeying } from "./scripts/mutate/control.cjs";
    const roles = { ${roles} };
    const config = JSON.parse(require("node:fs").readFileSync(process.env.VGCS_CONFIG, "utf8"));
    const { role } = config.provisioning;
    if (!roles[role]) throw new Error("${mutant.id} is not a mutant of the role " + role);
    roles[role]()
      .then(({ role }) => roleMain(obeying(role))(config, { foreign: true }))
      .then((code) => (process.exitCode = code));`;
  const [path, outfile] = [join(root, mutant.file), join(folder, `${mutant.id}.cjs`)];
  const switches = `const mutantIsOn = (index) => index === ${mutant.index}, mutantsReached = () => {};`;
  await bundle(contents, new Map([[path, sources.get(path)]]), {
    outfile,
    banner: { js: `#!/usr/bin/env node\n${switches}` },
  });
  chmodSync(outfile, 0o755);
  return outfile;
}
