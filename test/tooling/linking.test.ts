import { expect, test } from "vitest";
import { expectChecksToPass } from "../support/checks.js";
import { buildProgram, compileErrors } from "../support/emscripten.js";
import { readText, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";
import { shop } from "../support/shop.js";

const use = `(tc::js::counter::make()->usedMethod(2, [](double x) { return x + 1; }))`;

test.each(["-O0", "-O2"])(
  "at %s, two files share members, and unused ones leave nothing",
  async (level) => {
    const cwd = writeTree(workFolder(`linking${level}`), {
      "counter.d.ts": `export function make(): Counter;
      export function neverCalled(): void;
      export interface Counter {
        usedMethod(x: number, step: (x: number) => number): number;
        neverRead: string;
      }`,
      "counter.mjs": "export const make = () => ({ usedMethod: (x, step) => step(x) });",
      "other.cpp": `#include "counter.d.h"\ndouble other() { return ${use}; }`,
      "main.cpp": `#include "check.h"\n#include "counter.d.h"\ndouble other();\nint main() { CHECK_EQ(other() + ${use}, 6); }`,
    });
    generateFiles({
      inputs: ["counter.d.ts"],
      cwd,
      outputFile: "counter.d.h",
      importsFile: "imports.js",
    });
    const flags = [level, "--pre-js=imports.js", "-sWASM_ASYNC_COMPILATION=0"];
    expectChecksToPass(
      await runInNode(
        await buildProgram(cwd, ["main.cpp", "other.cpp"], { flags, separateWasm: true }),
      ),
    );

    const program = readText(cwd, "main.js") + readText(cwd, "main.wasm");
    expect(program.includes("usedMethod")).toBe(true);
    expect(program.match(/neverCalled|neverRead|getUTCMilliseconds/g)).toBeNull();
  },
);

test("a header of another version than the runtime gives an #error", async () => {
  const cwd = writeTree(workFolder("other-version"), shop);
  const [header] = generateFiles({ inputs: ["shop.d.ts"], cwd, lib: ["es2015"] }).files;
  writeTree(cwd, {
    "shop.d.h": header?.text.replace(/(?<=TC_JS_RUNTIME_VERSION != )\w+/, "0") ?? "",
  });
  expect(await compileErrors(cwd, "main.cpp")).toEqual([
    expect.stringContaining("different versions"),
  ]);
});
