/**
 * Emscripten's modes with its newest version. The first link of each variant of the system libraries
 * builds it, so these rows share four, all for -O0: plain, threads, Wasm Workers and dynamic linking.
 */
import path from "node:path";
import { execa } from "execa";
import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { cmakeFolder } from "../../src/installation.js";
import { basics, sleeps, threads } from "../modes/expectations.js";
import {
  checkMode,
  checkScenarios,
  commonModes,
  type Mode,
  modeFolder,
  sourceOf,
  titleOf,
} from "../modes/mode.js";
import { cmakeLists } from "../support/cmake.js";
import { buildProgram } from "../support/emscripten.js";
import { writeTree } from "../support/folders.js";
import { Toolchain } from "./toolchain.js";

const sid = new Toolchain("sid");
const { launcher } = sid;

const modes: readonly Mode[] = [
  ...commonModes,
  {
    program: "sleeping",
    flags: "-sJSPI -Wno-experimental",
    expected: sleeps,
    nodeFlags: ["--experimental-wasm-jspi"],
  },
  { program: "threads", flags: "-pthread", expected: threads },
  { program: "threads", flags: "-pthread -sASSERTIONS=2", expected: threads, lacksEmbind: true },
  { program: "wasm-worker", flags: "-sWASM_WORKERS", expected: basics },
  { program: "basics", flags: "-sSTRICT -pedantic -fno-char8_t", expected: basics },
  { program: "basics", flags: "-sMINIMAL_RUNTIME", expected: basics },
  { program: "basics", flags: "-sMAIN_MODULE=2 --pre-js=own-prerun.js", expected: basics },
];

let folder: string;
beforeAll(() => {
  folder = modeFolder("toolchains/modes");
});
beforeEach(() => sid.select());
afterEach(() => vi.unstubAllEnvs());

for (const mode of modes) {
  test(`sid ${titleOf(mode)}`, () => checkMode(folder, mode, launcher));
}

test("sid side module, of a main module with some of the same imports", async () => {
  await buildProgram(folder, [sourceOf("side")], {
    flags: ["-O2", "-sSIDE_MODULE=2"],
    output: "side.wasm",
    separateWasm: true,
  });
  const flags = "-sMAIN_MODULE=2 side.wasm";
  await checkMode(folder, { program: "shares-with-side", flags, expected: basics }, launcher);
});

test("sid SHARED library of CMake", async () => {
  const cwd = writeTree(modeFolder("toolchains/shared-library"), {
    "CMakeLists.txt": cmakeLists(`add_library(side SHARED "${sourceOf("side")}")
      add_typescripten_target(TARGET side INPUTS host.d.ts OUTPUT host.d.h LIB es2015)
      add_executable(app "${sourceOf("calls-side")}")
      target_link_libraries(app PRIVATE side)`),
  });
  const run = (...words: string[]) =>
    execa(launcher[0] ?? "", [...launcher.slice(1), ...words], { cwd });
  await run("emcmake", "cmake", "-G", "Ninja", "-B", "build", `-Dtypescripten_DIR=${cmakeFolder}`);
  expect((await run("cmake", "--build", "build")).stdout).toContain("libside.so");
  await checkScenarios(path.join(cwd, "build", "app.js"), basics, { launcher });
});

test("the installed Emscripten links a side module, or says that it cannot", async () => {
  vi.unstubAllEnvs();
  const options = { flags: ["-sSIDE_MODULE=2"], output: "old.wasm", separateWasm: true };
  const failure = await buildProgram(folder, [sourceOf("side")], options).then(() => "", String);
  expect(failure).toMatch(/^$|EM_JS is not supported in side modules/);
});
