import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { expectChecksToPass } from "../support/checks.js";
import { build, cmakeLists, configure } from "../support/cmake.js";
import { buildProgram } from "../support/emscripten.js";
import {
  readText,
  supportFolder,
  temporaryFolder,
  type Tree,
  writeTree,
} from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInChromium, runInNode } from "../support/run.js";

function npmPackage(
  name: string,
  declarations: string,
  code?: string,
  manifest: object = {},
): Tree {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify(manifest),
    [`node_modules/${name}/index.d.ts`]: declarations,
    ...(code === undefined ? {} : { [`node_modules/${name}/index.js`]: code }),
  };
}

const esOnly = { type: "module", exports: { import: "./index.js" } };
const packages: Tree = {
  ...npmPackage(
    "callable",
    "declare function twice(x: number): number; export = twice;",
    "module.exports = (x) => 2 * x;",
  ),
  // Node's `import` would not find a name that is computed.
  ...npmPackage("common", "export const answer: number;", 'exports["ans" + "wer"] = 42;'),
  ...npmPackage(
    "compiled",
    "export default function one(): number;",
    "exports.__esModule = true; exports.default = () => 1;",
  ),
  ...npmPackage(
    "modern",
    "export let count: number; export default function bump(): void;",
    "export let count = 0; export default () => { count++; };",
    esOnly,
  ),
  // Its ES build exports by name what its declarations put on the default.
  ...npmPackage(
    "dual",
    "declare const dual: { (): number; readonly version: string }; export = dual;",
    'export default () => 2; export const version = "1.0";',
    esOnly,
  ),
  ...npmPackage("effect", "declare const installed: boolean;", "globalThis.installed = true;", {
    sideEffects: false,
  }),
  ...npmPackage("@types/tagged", "export as namespace Tagged; export const from: string;"),
};
const inputs = ["callable", "common", "compiled", "modern", "dual", "effect", "tagged"];
const scriptTag = 'globalThis.Tagged = { from: "a script tag" };';

const mainCpp = `#include "check.h"
#include "all.d.h"
namespace js = tc::js;
const double before_main = js::common::answer();
int main() {
  CHECK_EQ(before_main, 42);
  CHECK_EQ(js::callable::default_(4), 8);
  CHECK_EQ(js::compiled::default_(), 1);
  js::modern::default_();
  CHECK_EQ(js::modern::count(), 1);
  CHECK_EQ(js::dual::default_()(), 2);
  CHECK_EQ(js::dual::version().str(), "1.0");
  CHECK(js::installed());
  CHECK_EQ(js::tagged::from().str(), "a script tag");
}`;

test("CMake makes every kind of package loadable, in Node and in a browser", async () => {
  const source = temporaryFolder({
    ...packages,
    "main.cpp": mainCpp,
    "CMakeLists.txt": cmakeLists(`add_executable(app main.cpp)
      target_include_directories(app PRIVATE "${supportFolder}")
      add_typescripten_target(TARGET app INPUTS ${inputs.join(" ")} OUTPUT all.d.h)`),
  });
  const elsewhere = temporaryFolder();
  await configure(elsewhere, "-S", source, "-DCMAKE_BUILD_TYPE=Release");
  await build(elsewhere);

  const folder = path.join(elsewhere, "build");
  writeTree(folder, { "run.js": `${scriptTag} require("./app.js");` });
  expectChecksToPass(await runInNode(path.join(folder, "run.js")));
  expectChecksToPass(
    await runInChromium(path.join(folder, "app.js"), { body: `<script>${scriptTag}</script>` }),
  );
});

test("an imports file ending in .mjs feeds a bundler", async () => {
  const cwd = temporaryFolder({
    ...packages,
    ...npmPackage("tagged", "export const from: string;", 'exports.from = "a script tag";'),
    "main.cpp": mainCpp,
    "entry.mjs": 'import modules from "./imports.mjs"; Module.typescriptenModules = modules;',
  });
  generateFiles({ inputs, cwd, outputFile: "all.d.h", importsFile: "imports.mjs" });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ["entry.mjs"],
    bundle: true,
    ignoreAnnotations: true,
    outfile: "page.js",
  });
  const program = await buildProgram(cwd, ["main.cpp"], { flags: ["--extern-pre-js=page.js"] });
  expectChecksToPass(await runInChromium(program));
});

test("Node waits for top-level await, and tells what is missing", async () => {
  const cwd = temporaryFolder({
    ...npmPackage(
      "slow",
      "export const late: number;",
      "export const late = await new Promise((go) => setTimeout(go, 9, 7));",
      esOnly,
    ),
    ...npmPackage("absent", "export const value: number;"),
    "main.cpp": `#include "check.h"
      #include "all.d.h"
      int main(int argc, char**) {
        CHECK_EQ(tc::js::slow::late(), 7);
        if (argc > 1) tc::js::absent::value();
      }`,
  });
  generateFiles({
    inputs: ["slow", "absent"],
    cwd,
    outputFile: "all.d.h",
    importsFile: "imports.js",
  });
  const program = await buildProgram(cwd, ["main.cpp"], {
    flags: ["--pre-js=imports.js", "-sFORCE_FILESYSTEM"],
  });
  expectChecksToPass(await runInNode(program));
  await expect(runInNode(program, ["use it"])).rejects.toThrow(
    /Error: .*absent.*typescriptenModules/,
  );

  writeTree(cwd, { "node_modules/absent/index.js": 'require("its-dependency");' });
  await expect(runInNode(program)).rejects.toThrow("Cannot find module 'its-dependency'");
});

test("bundling runs no code of a package, and a failure is a warning", () => {
  const cwd = temporaryFolder({
    ...npmPackage(
      "loud",
      "export {};",
      'require("fs").writeFileSync(__dirname + "/index.d.ts", "ran");',
    ),
    ...npmPackage("native", "export {};", 'require("./build/addon");'),
  });
  const bundle = (input: string) =>
    generateFiles({ inputs: [input], cwd, lib: ["es2015"], bundleFile: "bundle.js" });
  expect(bundle("loud").diagnostics).toEqual([]);
  expect(readText(cwd, "node_modules/loud/index.d.ts")).toBe("export {};");
  expect(bundle("native").diagnostics).toMatchObject([
    { severity: "warning", place: { file: "node_modules/native/index.js", line: 1 } },
  ]);
});
