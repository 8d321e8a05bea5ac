/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/packages", "<rootDir>/e2e"],
  testMatch: ["**/*.test.ts"],
  globalSetup: "<rootDir>/scripts/build/jest-setup.mjs",
  transform: {
    "\\.(browser\\.ts|css|html|svg)$": "<rootDir>/scripts/build/inline.cjs",
    "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }],
  },
  moduleNameMapper: { "^vgcs-testbed$": "<rootDir>/dist/index.js", "^(.*)\\?text$": "$1" },
  maxConcurrency: 3,
  testTimeout: 180_000,
};
