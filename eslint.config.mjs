import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";
import { elementConfigs } from "./scripts/lint-elements.mjs";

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
  elementConfigs,
);
