import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import type { Entry, TypeDeclaration } from "../../src/model/declarations.js";
import { readModel } from "../../src/read/index.js";
import { loadProgram } from "../../src/read/program/load.js";
import { buildProgram } from "../support/emscripten.js";
import { workFolder } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";

/** What the generator read, in the words of main.cpp. */
function listEntries(entries: readonly Entry[], scope: string): string[] {
  return entries.flatMap(({ name, type, value, entries: inner }) => [
    ...(value ? [`value ${scope}${name}`] : []),
    ...(type ? [`type ${scope}${name}`] : []),
    ...(type?.type.kind === "reference" && type.flavour !== "alias"
      ? listMembers(type.type.declaration, `${scope}${name}`)
      : []),
    ...listEntries(inner ?? [], `${scope}${name}.`),
  ]);
}

function listMembers(declaration: TypeDeclaration, name: string): string[] {
  // Under a second name, as `export import` gives, a type's members are not declared again.
  if (declaration.name.join(".") !== name) return [];
  if (declaration.kind === "enum")
    return declaration.members.map(({ key }) => `member ${name}.${key}`);
  if (declaration.kind !== "object") return [];
  const own = declaration.members.filter(({ reportItem, key }) => reportItem && !key.symbol);
  const statics = declaration.nested.filter(
    (entry) => entry.value?.reportItem?.name === `${name}.${entry.name}`,
  );
  return [...own.map(({ key }) => key), ...statics].map(
    (member) => `member ${name}.${member.name}`,
  );
}

test("C++ lists the declarations of typescript.d.ts as the generator read them", async () => {
  const cwd = workFolder("self-host");
  const options = { cwd, inputs: ["typescript"] };
  generateFiles({ ...options, outputFile: "typescript.d.h", importsFile: "imports.js" });
  const source = path.join(import.meta.dirname, "main.cpp");
  const flags = ["--pre-js=imports.js", "-sALLOW_MEMORY_GROWTH"];
  const program = await buildProgram(cwd, [source], { flags });
  const file = createRequire(import.meta.url).resolve("typescript/lib/typescript.d.ts");
  const { stdout } = await runInNode(program, [file]);

  const { model } = readModel(loadProgram(options));
  const module = model.units.flatMap((unit) => unit.entries).find(({ isModule }) => isModule);
  const read = new Set(listEntries(module?.entries ?? [], "ts."));
  expect(read.size).toBeGreaterThan(5000);
  expect([...new Set(stdout.trim().split("\n"))].sort()).toEqual([...read].sort());
  console.log(`${read.size} declarations and members agree`);
});
