import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  // Declaration files here are inputs of the compiler, and many are odd on purpose.
  { ignores: ["dist", "**/build", "**/.cache", "**/*.d.{ts,mts,cts}"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    ignores: ["test/cases/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.all.json" } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { name: "typescript", message: 'Import "#typescript", which loads faster.' },
      ],
    },
  },
  { files: ["test/cases/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    // JavaScript that runs beside a compiled program.
    files: ["{test,example,bench,cmake}/**/*.{js,mjs,cjs}"],
    languageOptions: { globals: { ...globals.browser, Module: "readonly" } },
    rules: { "no-unused-vars": ["error", { vars: "local", args: "none" }] },
  },
  { files: ["test/cases/**/input.js"], rules: { "no-unused-vars": "off" } },
);
