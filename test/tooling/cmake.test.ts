import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { cmakeFolder } from "../../src/installation.js";
import { build, cmakeLists, configure, generatedFile, touch } from "../support/cmake.js";
import { readText, temporaryFolder, writeTree } from "../support/folders.js";
import { runInNode } from "../support/run.js";
import { shop, shopOutput, shopTarget } from "../support/shop.js";

const generating = "Generating C++ headers";
const compiling = "Building CXX object";

async function outputOf(project: string, program = "app.js"): Promise<string> {
  return (await runInNode(path.join(project, "build", program))).stdout;
}

test.each(["Ninja", "Unix Makefiles"])(
  "%s redoes only what a change calls for",
  async (generator) => {
    const project = writeTree(path.join(temporaryFolder(), "my projé"), {
      ...shop,
      "package.json": '{ "type": "module" }',
      "shop.d.ts": 'export * from "./more types/label.js";',
      "more types/label.d.ts": shop["shop.d.ts"],
      "CMakeLists.txt": cmakeLists(shopTarget),
    });
    await configure(project, "-G", generator);
    await build(project);
    expect(await outputOf(project)).toBe(shopOutput);
    expect(await build(project)).not.toMatch(/Generating|Building|Linking/);

    touch(path.join(project, "more types/label.d.ts"));
    const afterTouch = await build(project);
    expect(afterTouch).toContain(generating);
    expect(afterTouch).not.toMatch(/Building|Linking/);

    const header = generatedFile(project, "app", "include/shop.d.h");
    fs.rmSync(header);
    await build(project, { target: "app_typescripten" });
    expect(fs.existsSync(header)).toBe(true);

    fs.rmSync(path.join(project, "more types"), { recursive: true });
    writeTree(project, { "shop.d.ts": shop["shop.d.ts"].replace("label", "renamed") });
    await expect(build(project)).rejects.toThrow("no member named 'label'");
    expect(await build(project, { target: "app_typescripten" })).not.toContain(generating);
  },
);

test("several calls and targets, a static library, and both link signatures", async () => {
  const project = temporaryFolder({
    "CMakeLists.txt": cmakeLists(`add_subdirectory(till)
      add_executable(app main.cpp)
      target_link_libraries(app PRIVATE till)
      add_executable(other other.cpp)
      add_typescripten_target(TARGET other INPUTS till/shop.d.ts OUTPUT shop.d.h LIB es2020 STRICT)
      target_link_libraries(other m)`),
    "till/CMakeLists.txt": `add_library(till STATIC till.cpp)
      target_link_libraries(till PUBLIC m)
      add_custom_command(OUTPUT made/stock.d.ts
        COMMAND \${CMAKE_COMMAND} -E copy \${CMAKE_CURRENT_SOURCE_DIR}/stock.in made/stock.d.ts DEPENDS stock.in)
      add_typescripten_target(TARGET till INPUTS shop.d.ts OUTPUT shop.d.h)
      add_typescripten_target(TARGET till INPUTS stock.d.ts OUTPUT js/stock.d.h
        WORKING_DIRECTORY \${CMAKE_CURRENT_BINARY_DIR}/made DEPENDSON \${CMAKE_CURRENT_BINARY_DIR}/made/stock.d.ts)`,
    "till/shop.d.ts": `${shop["shop.d.ts"]}export const names: string[];`,
    "till/shop.mjs": `${shop["shop.mjs"]}export const names = ["tea", "jam"];`,
    "till/stock.in":
      "interface Stock { names: string[] }\ninterface Array<T> { toString(): string }",
    "till/till.cpp": `#include "shop.d.h"
      tc::js::string first() { return tc::js::shop::label("jam", 2); }`,
    "main.cpp": `#include <cstdio>
      #include "js/stock.d.h"
      #include "shop.d.h"
      tc::js::string first();
      int main() {
        tc::js::Stock stock({.names = tc::js::shop::names()});
        std::printf("%s, %g\\n", first().str().c_str(), stock->names()->length());
      }`,
    "other.cpp": shop["main.cpp"],
    "build/till/made/.keep": "",
  });
  await configure(project);
  await build(project);
  expect(await outputOf(project)).toBe("jam: 2, 2\n");
  expect(await outputOf(project, "other.js")).toBe(shopOutput);
  expect(await build(project)).toContain("no work to do");

  writeTree(project, {
    "till/stock.in": readText(project, "till/stock.in").replace("names", "renamed"),
  });
  await expect(build(project)).rejects.toThrow("'names'");
});

test("ONLY, TSCONFIG and PRECOMPILE, in a Release build", async () => {
  const project = temporaryFolder({
    ...shop,
    "shop.d.ts": `${shop["shop.d.ts"]}export function leftOut(): void;`,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2015"] } }',
    "CMakeLists.txt": cmakeLists(
      shopTarget.replace(/\)$/, " ONLY label TSCONFIG tsconfig.json PRECOMPILE)"),
    ),
  });
  await configure(project, "-DCMAKE_BUILD_TYPE=Release");
  expect(await build(project)).toContain("cmake_pch.hxx.pch");
  expect(await outputOf(project)).toBe(shopOutput);
  expect(readText(generatedFile(project, "app", "include/shop.d.h"))).not.toContain("leftOut");
  expect(readText(generatedFile(project, "app", "depfile"))).not.toContain("lib.dom");
});

test("the same project in two folders has the same header, and ccache hits", async () => {
  const base = temporaryFolder();
  const env = { CCACHE_DIR: path.join(base, "cache"), CCACHE_BASEDIR: base };
  const lists = cmakeLists(shopTarget.replace("add_executable(app", "add_library(app STATIC"));
  const headers: Buffer[] = [];
  for (const name of ["one", "two"]) {
    const project = writeTree(path.join(base, name), { ...shop, "CMakeLists.txt": lists });
    await configure(project, "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache");
    expect(await build(project, { env })).toContain(compiling);
    headers.push(fs.readFileSync(generatedFile(project, "app", "include/shop.d.h")));
  }
  expect(headers[0]?.equals(headers[1] ?? Buffer.of())).toBe(true);
  const { stdout } = await execa("ccache", ["--print-stats"], { env });
  expect(stdout).toMatch(/^(direct|preprocessed)_cache_hit\t1$/m);
});

test.each([
  ["TARGET nope INPUTS lib.dom OUTPUT a.h", 'there is no target "nope"'],
  ["TARGET app OUTPUT a.h", "there are no INPUTS"],
  ["TARGET app INPUTS lib.dom", "OUTPUT is missing"],
  ["app INPUTS lib.dom OUTPUT a.h", "unknown arguments: app"],
  ["TARGET app INPUTS lib.dom OUTPUT a.h LOAD web", 'LOAD is "web"'],
])("%s is a configure error", async (args, message) => {
  const lists = cmakeLists(`add_executable(app main.cpp)\nadd_typescripten_target(${args})`);
  await expect(configure(temporaryFolder({ ...shop, "CMakeLists.txt": lists }))).rejects.toThrow(
    message,
  );
});

test("a build without Emscripten is a configure error", async () => {
  const lists = cmakeLists(shopTarget).replace("app CXX", "app NONE");
  const cwd = temporaryFolder({ ...shop, "CMakeLists.txt": lists });
  await expect(
    execa("cmake", ["-B", "build", `-Dtypescripten_DIR=${cmakeFolder}`], { cwd }),
  ).rejects.toThrow("this build does not use Emscripten");
});
