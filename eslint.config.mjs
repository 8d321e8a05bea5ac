import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

const elementPackages = ["msc", "bss", "registers", "sms", "terminals"];
const throughHost = "An element does no I/O: use its Host.";

export default tseslint.config(
  { ignores: ["dist", "vgcs-out"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  { files: ["**/*.test.ts", "**/testing/**"], languageOptions: { globals: globals.jest } },
  { files: ["**/*.{js,cjs}"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: [...elementPackages, "media"].map((name) => `packages/${name}/src/**/*.ts`),
    ignores: ["**/*.test.ts", "**/testing/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { group: ["node:*", "ws", "sctp", "winston"], message: throughHost },
            { group: ["@vgcs/*", "!@vgcs/protocol", "!@vgcs/media"], message: "Elements share only the wire." },
          ],
        },
      ],
      "no-restricted-globals": [
        "error",
        ...["Date", "performance", "process", "fetch", "console", "crypto"].map((name) => ({
          name,
          message: throughHost,
        })),
        ...["setTimeout", "setInterval", "setImmediate", "queueMicrotask"].map((name) => ({
          name,
          message: throughHost,
        })),
      ],
      "no-restricted-properties": ["error", { object: "Math", property: "random", message: throughHost }],
    },
  },
);
