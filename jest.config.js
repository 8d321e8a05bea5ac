/** Each test file is in one project. `npm test` runs `quick`, and `npm run test:all` runs them all. */
const QUICK = [
  // The exceptions are no unit tests: each is a search through hundreds of simulated runs.
  "packages/(?!explorer/src/(explore|planted|recovery|standard))",
  "e2e/(busy-mobile|promises)/",
  "e2e/(docs|examples|notices|scenarios|secret-fields|stripped).test",
];
/** These need the container engine of .ci/engine. */
const ENGINE = ["e2e/lab/engine/"];
/** These keep real time, and fill two cores by themselves. */
const REAL_TIME = ["e2e/scenarios-on-processes.test", "e2e/osmocom/"];

const only = (paths) => `(?!${paths.join("|")})`;
const allBut = (paths) => `(${paths.join("|")})`;

/** `excluded` is a pattern for the paths that the project leaves out. */
const project = (displayName, excluded) => ({
  displayName,
  roots: ["<rootDir>/packages", "<rootDir>/e2e"],
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", `<rootDir>/${excluded}`],
  transform: {
    "\\.(browser\\.ts|css|html|svg)$": "<rootDir>/scripts/build/inline.cjs",
    "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }],
  },
  moduleNameMapper: { "^vgcs-testbed$": "<rootDir>/dist/index.js", "^(.*)\\?text$": "$1" },
});

/** @type {import("jest").Config} */
module.exports = {
  projects: [
    project("quick", only(QUICK)),
    project("long", allBut([...QUICK, ...ENGINE, ...REAL_TIME])),
    project("engine", only(ENGINE)),
    project("real-time", only(REAL_TIME)),
  ],
  globalSetup: "<rootDir>/scripts/build/jest-setup.mjs",
  maxConcurrency: 3,
  testTimeout: 180_000,
};
