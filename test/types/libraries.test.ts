import { describe, expect, test } from "vitest";
import type { Report } from "../../src/model/report.js";
import { compileErrors } from "../support/emscripten.js";
import { workFolder, writeTree } from "../support/folders.js";
import { generateFiles, instantiationProgram } from "../support/generate.js";
import { expectedDomProperties } from "./checker-types.js";

function generateLibrary(library: string): { cwd: string; report: Report } {
  const cwd = workFolder(`libraries/${library}`);
  return { cwd, report: generateFiles({ inputs: [library], cwd, outputFile: "lib.d.h" }).report };
}

const libraries = [
  { library: "lib.dom", leastCounted: 10_000, leastExact: 0.98 },
  { library: "lib.esnext", leastCounted: 2_000, leastExact: 0.9 },
];

describe.each(libraries)("$library", ({ library, leastCounted, leastExact }) => {
  test("is nearly all exact, and compiles with every member instantiated", async () => {
    const { cwd, report } = generateLibrary(library);
    const { exact, widened, dropped } = report.summary;
    expect(dropped).toBe(0);
    expect(exact).toBeGreaterThan(leastCounted);
    expect(exact / (exact + widened)).toBeGreaterThanOrEqual(leastExact);
    expect(report.notes).toHaveLength(widened);
    for (const { file, line, column, reason } of report.notes) {
      expect(`${file}:${line}:${column}: ${reason}`).toMatch(/\.d\.ts:[1-9]\d*:[1-9]\d*: .{20}/);
    }

    const program = instantiationProgram({ inputs: [library], cwd }, "lib.d.h");
    writeTree(cwd, { "instantiate.cpp": program });
    expect((await compileErrors(cwd, "instantiate.cpp")).join("")).toBe("");
  });
});

test("the DOM's properties have the types that the checker gives them", async () => {
  const properties = expectedDomProperties();
  expect(properties.length).toBeGreaterThan(10_000);
  expect(properties).toContainEqual({ owner: "Document", name: "location", type: "js::Location" });
  expect(properties).toContainEqual({ owner: "HTMLDivElement", name: "nodeType", type: "double" });

  const { cwd } = generateLibrary("lib.dom");
  const checks = properties.map(
    ({ owner, name, type }) => `CHECK_TYPE(members<js::${owner}>->${name}(), ${type});`,
  );
  const program = `#include "check.h"
    #include "lib.d.h"
    namespace js = tc::js;
    namespace jst = tc::jst;
    template <class T> decltype(std::declval<T>().operator->().operator->()) members;
    ${checks.join("\n")}`;
  writeTree(cwd, { "types.cpp": program });
  const errors = await compileErrors(cwd, "types.cpp", ["-Wno-deprecated-declarations"]);
  expect(errors.join("")).toBe("");
});
