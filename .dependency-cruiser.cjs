/** Holds the layout of packages/, which docs/developing.md describes. */
const { readdirSync } = require("node:fs");
const { join, posix } = require("node:path");

/** From the lowest up. A package's source imports only from the floors below its own. */
const FLOORS = [
  ["protocol"],
  ["element"],
  ["gsm", "media", "testbed", "web", "correlator"],
  ["msc", "bss", "registers", "sms", "terminals", "gateways", "inputs", "transport"],
  ["runtime", "simulator", "checker"],
  ["lab", "report", "capture"],
  ["runner"],
  ["conform", "explorer", "load", "console"],
  ["cli"],
];

const TESTS = ["\\.test\\.ts$", "/testing/"];

const anyOf = (names) => `^packages/(${names.join("|")})/`;
const workspaces = (dependencies = {}) =>
  Object.keys(dependencies).flatMap((name) => /^@vgcs\/(.+)/.exec(name)?.[1] ?? []);
const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

const packages = readdirSync(join(__dirname, "packages")).map((folder) => {
  const floor = FLOORS.findIndex((names) => names.includes(folder));
  if (floor < 0) throw new Error(`packages/${folder} is on no floor: add it to FLOORS in .dependency-cruiser.cjs.`);
  return { ...require(`./packages/${folder}/package.json`), folder, floor };
});

const entryPoints = packages.flatMap(({ folder, exports }) =>
  Object.values(exports).map((path) => `^${posix.join("packages", folder, path)}$`),
);

function rulesOf({ folder, floor, dependencies, devDependencies }) {
  const own = anyOf([folder]);
  const allBut = (names) => ({ path: "^packages/", pathNot: anyOf([folder, ...names]) });
  return [
    rule(
      "higher-floor",
      "A package imports only from the floors below its own.",
      { path: own, pathNot: TESTS },
      allBut(FLOORS.slice(0, floor).flat()),
    ),
    rule(
      "undeclared-package",
      "Add it to `dependencies` in the package's package.json.",
      { path: own, pathNot: TESTS },
      allBut(workspaces(dependencies)),
    ),
    rule(
      "undeclared-package-in-test",
      "Add it to `devDependencies` in the package's package.json.",
      { path: TESTS.map((test) => `${own}.*${test}`) },
      allBut(workspaces({ ...dependencies, ...devDependencies })),
    ),
  ];
}

/** @type {import("dependency-cruiser").IConfiguration} */
module.exports = {
  forbidden: [
    ...packages.flatMap(rulesOf),
    rule(
      "undeclared-library",
      "Add it to the nearest package.json.",
      {},
      { dependencyTypes: ["npm-no-pkg", "npm-unknown"] },
    ),
    rule(
      "test-library-in-source",
      "Move it to `dependencies`.",
      { path: "^packages/", pathNot: TESTS },
      { dependencyTypes: ["npm-dev"], pathNot: "node_modules/@types/" },
    ),
    rule(
      "unresolved",
      "It is not installed, or is no entry point of its package.",
      {},
      { couldNotResolve: true, pathNot: "^vgcs-testbed$" },
    ),
    rule(
      "past-the-entry-point",
      "Import another package as @vgcs/NAME.",
      { path: "^(packages/[^/]+|e2e|bench)/" },
      { path: "^packages/", pathNot: ["^$1/", ...entryPoints] },
    ),
    rule(
      "path-into-a-package",
      "Import another package as @vgcs/NAME.",
      { path: "^(packages/[^/]+|e2e|bench)/" },
      { path: "^packages/", pathNot: "^$1/", dependencyTypes: ["local"], dependencyTypesNot: ["aliased-workspace"] },
    ),
    rule(
      "test-code-in-source",
      "Only tests import tests' helpers.",
      { path: "^packages/", pathNot: TESTS },
      { path: [...TESTS, "^(e2e|bench|scripts)/"] },
    ),
    rule(
      "cycle",
      "These files would load each other.",
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^dist/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
