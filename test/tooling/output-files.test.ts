import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { temporaryFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

const shop = {
  "shop.d.ts": "export declare const open: boolean;",
  "shop.js": "exports.open = true;",
};

test.each([
  ["by its name", { importsFile: "shop.js" }],
  ["through a link", { importsFile: "link.js" }],
  ["as the bundle", { importsFile: "imports.js", bundleFile: "./shop.js" }],
])("a module's own JavaScript is not overwritten %s", (_, outputs) => {
  const cwd = temporaryFolder(shop);
  fs.symlinkSync("shop.js", path.join(cwd, "link.js"));
  const result = generate({ inputs: ["shop.d.ts"], cwd, lib: ["es5"], ...outputs });
  expect(result).toMatchObject({ ok: false, files: [] });
  expect(result.diagnostics[0]?.message).toMatch(
    /would overwrite .*\.js, which belongs to the inputs/,
  );
});

test("a file of only comments is a warning", () => {
  const cwd = temporaryFolder({ "a.d.ts": "// To do\n/* declare const a: 1; */" });
  expect(generate({ inputs: ["a.d.ts"], cwd, lib: ["es5"] })).toMatchObject({
    ok: true,
    diagnostics: [
      { severity: "warning", message: "a.d.ts has only comments, and no declarations" },
    ],
  });
});

test.each([
  ["a relative target", "out/api.h"],
  ["a target with =", "mode=debug/api.h"],
])("a Makefile with %s rebuilds it when a file under a path with = changes", async (_, target) => {
  const cwd = temporaryFolder({
    "a=b/api.d.ts": 'export * from "./shop";',
    "a=b/shop.d.ts": shop["shop.d.ts"],
    Makefile: `header := ${target}\n$(header):\n\t@echo rebuilt\n-include api.d\n`,
  });
  const outputs = { outputFile: target, depfile: "api.d" };
  generateFiles({ inputs: ["a=b/api.d.ts"], cwd, lib: ["es5"], ...outputs });
  const make = async (): Promise<string> => (await execa("make", ["-s"], { cwd })).stdout;
  expect(await make()).toBe("");
  const later = new Date(Date.now() + 5_000);
  writeTree(cwd, { "a=b/shop.d.ts": "export {};" });
  fs.utimesSync(path.join(cwd, "a=b/shop.d.ts"), later, later);
  expect(await make()).toBe("rebuilt");
});
