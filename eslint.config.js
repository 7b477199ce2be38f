import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";

/** In each list, a folder may import only those before it. */
const layers = {
  src: [
    "model",
    "cpp",
    "read",
    "passes",
    "lower",
    "emit",
    "explain",
    "cache",
    "cli",
    "cmake",
    "precompile",
  ],
  "src/read": ["program", "checker", "context", "members", "entries", "types"],
  "src/lower": ["names", "types", "overloads", "thunks", "declarations"],
};

const upwardImports = Object.entries(layers).flatMap(([parent, folders]) =>
  folders.slice(0, -1).map((folder, position) => ({
    target: `${parent}/${folder}`,
    from: folders.slice(position + 1).map((later) => `${parent}/${later}`),
    message: "A folder imports only the layers before it; see docs/architecture.md.",
  })),
);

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
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones: upwardImports }],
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
