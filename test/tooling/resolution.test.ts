import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { formatDiagnostic } from "../../src/model/diagnostics.js";
import type { GenerateOptions } from "../../src/model/options.js";
import { type LoadedProgram, loadProgram } from "../../src/read/program/load.js";
import { displayPath } from "../../src/read/program/place.js";
import { root, temporaryFolder, type Tree } from "../support/folders.js";

const declarations = "export const value: number;";

function load(
  files: Tree,
  inputs: string[],
  options: Partial<GenerateOptions> = {},
): LoadedProgram {
  return loadProgram({ inputs, cwd: temporaryFolder(files), lib: ["es5"], ...options });
}

function entryOf({ inputs, cwd }: LoadedProgram): string {
  return displayPath(inputs[0]?.files[0]?.fileName ?? "", cwd);
}

function shownFiles({ filesRead, cwd }: LoadedProgram): string[] {
  return filesRead.map((file) => displayPath(file, cwd));
}

test.each<[string, string, object, string]>([
  ["types", "pkg", { types: "lib/main.d.ts" }, "lib/main.d.ts"],
  [
    "an exports map",
    "pkg",
    { exports: { import: "./esm.mjs", require: "./index.js" } },
    "esm.d.mts",
  ],
  [
    "a subpath pattern",
    "pkg/a/b",
    { exports: { "./a/*": { types: "./lib/*.d.ts" } } },
    "lib/b.d.ts",
  ],
  ["an export for require only", "pkg", { exports: { require: "./only.cjs" } }, "only.d.cts"],
  ["an export for Node only", "pkg", { exports: { node: "./node.js" } }, "node.d.ts"],
  [
    "typesVersions",
    "pkg",
    { types: "index.d.ts", typesVersions: { ">=5": { "*": ["v5/*"] } } },
    "v5/index.d.ts",
  ],
])("a package is found by %s", (_how, input, manifest, entry) => {
  const loaded = load(
    {
      "node_modules/pkg/package.json": JSON.stringify(manifest),
      "node_modules/pkg/index.d.ts": declarations,
      [`node_modules/pkg/${entry}`]: declarations,
    },
    [input],
  );
  expect(entryOf(loaded)).toBe(`node_modules/pkg/${entry}`);
  expect(loaded.inputs[0]).toMatchObject({ kind: "package", specifier: input });
  expect(shownFiles(loaded)).toContain("node_modules/pkg/package.json");
});

test.each(["@scope/x", "@types/scope__x"])(
  "%s is found in @types and imported as @scope/x",
  (input) => {
    const loaded = load({ "node_modules/@types/scope__x/index.d.ts": declarations }, [input]);
    expect(entryOf(loaded)).toBe("node_modules/@types/scope__x/index.d.ts");
    expect(loaded.inputs[0]?.specifier).toBe("@scope/x");
  },
);

test("a package wins over a JavaScript file of its name", () => {
  const loaded = load({ "chart.js": "", "node_modules/chart.js/index.d.ts": declarations }, [
    "chart.js",
  ]);
  expect(entryOf(loaded)).toBe("node_modules/chart.js/index.d.ts");
});

test("a symlinked package finds the dependencies beside its real folder", () => {
  const cwd = temporaryFolder({
    "store/node_modules/pkg/index.d.ts": 'export * from "dependency";',
    "store/node_modules/dependency/index.d.ts": declarations,
    "node_modules/.keep": "",
  });
  fs.symlinkSync("../store/node_modules/pkg", path.join(cwd, "node_modules/pkg"));
  const loaded = loadProgram({ inputs: ["pkg"], cwd, lib: ["es5"] });
  expect(shownFiles(loaded)).toContain("store/node_modules/dependency/index.d.ts");
});

test.each(["node:fs", "fs"])("%s is found in @types/node", (input) => {
  const loaded = loadProgram({ inputs: [input], cwd: root, lib: ["es2020"] });
  expect(entryOf(loaded)).toBe("node_modules/@types/node/fs.d.ts");
  expect(loaded.inputs[0]?.moduleSymbol?.name).toBe(`"${input}"`);
});

test("an ambient module of another input can be named", () => {
  const loaded = load({ "all.d.ts": `declare module "inner" { ${declarations} }` }, [
    "inner",
    "all.d.ts",
  ]);
  expect(loaded.inputs.map(({ moduleSymbol }) => moduleSymbol?.name)).toEqual([
    '"inner"',
    undefined,
  ]);
});

test("a tsconfig may have comments, trailing commas, extends and paths, but not loose nulls", () => {
  const loaded = load(
    {
      "tsconfig.json":
        '\uFEFF{ // Ours\r\n "extends": "./config/base", "compilerOptions": { "strict": false, }, }',
      "config/base.json": '{ "compilerOptions": { "paths": { "@app/*": ["../src/*"] } } }',
      "src/shop.d.ts": declarations,
    },
    ["@app/shop"],
    { tsconfigFile: "tsconfig.json" },
  );
  expect(entryOf(loaded)).toBe("src/shop.d.ts");
  expect(shownFiles(loaded)).toEqual(expect.arrayContaining(["tsconfig.json", "config/base.json"]));
  expect(loaded.program.getCompilerOptions().strictNullChecks).toBe(true);
});

test("references are followed, and what is unresolved is a warning with its place", () => {
  const loaded = load(
    {
      "a.d.ts": [
        '/// <reference path="found.d.ts" />',
        '/// <reference path="lost.d.ts" />',
        '/// <reference types="lost-types" />',
        'import { X } from "lost";',
        'import "./style.css";',
      ].join("\n"),
      "found.d.ts": "declare const found: 1;",
      "node_modules/@types/unrelated/index.d.ts": "declare const unrelated: 1;",
    },
    ["a.d.ts"],
  );
  expect(shownFiles(loaded).filter((file) => !/^lib\.|package\.json$/.test(file))).toEqual([
    "a.d.ts",
    "found.d.ts",
  ]);
  expect(loaded.warnings.map(formatDiagnostic).sort()).toEqual([
    'a.d.ts:2:22: warning: the referenced file "lost.d.ts" was not found',
    'a.d.ts:3:23: warning: found no declarations for the referenced types "lost-types"',
    'a.d.ts:4:19: warning: found no declarations for the module "lost"; its names are any',
  ]);
});

test.each<[string[], string[] | undefined, string, string]>([
  [["lib.dom"], undefined, "lib.es2025.d.ts", "lib.scripthost.d.ts"],
  [["lib.webworker"], undefined, "lib.webworker.d.ts", "lib.dom.d.ts"],
  [["lib.es2020"], undefined, "lib.es2020.bigint.d.ts", "lib.es2021.d.ts"],
  [["lib.dom"], ["dom"], "lib.es2025.d.ts", "lib.webworker.d.ts"],
  [["lib.es5"], ["lib.es2015.d.ts"], "lib.es2015.core.d.ts", "lib.dom.d.ts"],
])("%j with the libraries %j has %s and not %s", (inputs, lib, present, absent) => {
  const files = shownFiles(load({}, inputs, { lib }));
  expect(files).toContain(present);
  expect(files).not.toContain(absent);
});

test("another copy of lib.dom.d.ts replaces the bundled one", () => {
  const text = "interface OldDocument {}";
  const loaded = load({ "old/lib.dom.d.ts": text }, ["old/lib.dom.d.ts"]);
  expect(loaded.inputs[0]?.kind).toBe("library");
  expect(loaded.inputs[0]?.files[0]?.text).toBe(text);
  expect(shownFiles(loaded)).toContain("old/lib.dom.d.ts");
  expect(shownFiles(loaded)).not.toContain("lib.dom.d.ts");
});
