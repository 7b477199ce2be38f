import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { printedCommands, shell } from "../support/cli.js";
import { cmakeLists } from "../support/cmake.js";
import { emscriptenEnvironment } from "../support/emscripten.js";
import { root, temporaryFolder } from "../support/folders.js";
import { shop, shopOutput, shopTarget } from "../support/shop.js";

const shelf = path.join(os.tmpdir(), `typescripten-shelf-${process.pid}`);
const repository = path.join(shelf, "repository");
const gitUrl = pathToFileURL(repository).href;
const tarball = path.join(shelf, "typescripten.tgz");

/** A repository with the files of the work tree as they are now, and the tarball of a clone of it. */
beforeAll(async () => {
  fs.mkdirSync(repository, { recursive: true });
  await shell(
    root,
    `git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - | tar -xC "${repository}"`,
  );
  await shell(
    repository,
    "git init -qb main; git add -A; git -c user.name=test -c user.email=test@localhost commit -qm Snapshot",
  );
  await shell(
    shelf,
    `git clone -q ${gitUrl} clone; cd clone; npm ci; npx typescriptenc --version; npm pack; mv *.tgz "${tarball}"`,
  );
});

afterAll(() => fs.rmSync(shelf, { recursive: true, force: true }));

const withoutCMake = `typescriptenc shop.d.ts -o shop.d.h --imports imports.js
  em++ -std=c++20 -I"$(typescriptenc --include-dir)" main.cpp -lembind --pre-js imports.js -sSINGLE_FILE -o app.js
  node app.js`;

function withCMake(options = ""): string {
  return `emcmake cmake -B build ${options} >&2; cmake --build build >&2; node build/app.js`;
}

/** The environment in which `npm install --global` goes to a new folder that is on the PATH. */
function globalPrefix(): NodeJS.ProcessEnv {
  const prefix = temporaryFolder();
  return { npm_config_prefix: prefix, PATH: `${prefix}/bin:${process.env.PATH}` };
}

async function expectShopToRun(script: string, getTypescripten?: string): Promise<void> {
  const project = temporaryFolder({
    ...shop,
    "package.json": "{}",
    "CMakeLists.txt": cmakeLists(shopTarget, getTypescripten),
  });
  const { stdout } = await shell(project, script, { ...globalPrefix(), ...emscriptenEnvironment });
  expect(stdout).toBe(shopOutput.trim());
}

test("globally from a tarball, with plain em++", async () => {
  await expectShopToRun(`npm install --global "${tarball}" >&2\n${withoutCMake}`);
});

test("globally from a git URL, with find_package", async () => {
  await expectShopToRun(
    `npm install --global --install-links git+${gitUrl} >&2\n${withCMake('-Dtypescripten_DIR="$(typescriptenc --cmake-dir)"')}`,
  );
});

test("globally from a git URL without --install-links, the error says to add it", async () => {
  const install = shell(temporaryFolder(), `npm install --global git+${gitUrl}`, globalPrefix());
  await expect(install).rejects.toThrow("install with: npm install --global --install-links");
});

test("as a dev dependency from a git URL, with find_package", async () => {
  await expectShopToRun(
    `npm install --save-dev git+${gitUrl} >&2\n${withCMake()}`,
    "find_package(typescripten REQUIRED PATHS node_modules/typescripten/cmake NO_CMAKE_FIND_ROOT_PATH)",
  );
});

test("by FetchContent, which builds the generator", async () => {
  await expectShopToRun(
    withCMake(),
    `include(FetchContent)
    FetchContent_Declare(typescripten GIT_REPOSITORY ${gitUrl} GIT_TAG main)
    FetchContent_MakeAvailable(typescripten)
    include(\${typescripten_SOURCE_DIR}/cmake/TypeScripten.cmake)`,
  );
});

test("the installed package has a typed generate()", async () => {
  const project = temporaryFolder({
    ...shop,
    "use.mts": `import { generate, type GenerateResult } from "typescripten";
      const result: GenerateResult = generate({ inputs: ["shop.d.ts"] });
      console.log(result.report.summary.exact);
      // @ts-expect-error
      export const wrong = () => generate({ inputs: 1 });`,
  });
  const script = `npm install --prefix . "${tarball}" >&2; npx tsc --strict --module nodenext use.mts >&2; node use.mjs`;
  expect((await shell(project, script, { FORCE_COLOR: "0" })).stdout).toBe("1");
});

test("init with dayjs, then the commands that it prints, gives a working Node program", async () => {
  const cwd = temporaryFolder();
  const env = globalPrefix();
  await shell(cwd, `npm install --global "${tarball}"`, env);
  const commands = printedCommands((await shell(cwd, "typescriptenc init app dayjs", env)).stdout);
  expect((await shell(cwd, commands, env)).stdout).toContain("Hello from C++");

  fs.writeFileSync(
    path.join(cwd, "app/main.cpp"),
    `#include <cstdio>
    #include "app.d.h"
    int main() { std::puts(tc::js::dayjs::default_("2024-02-29")->format("D MMMM").str().c_str()); }`,
  );
  expect((await shell(cwd, "cmake --build app/build >&2; node app/build/app.js")).stdout).toBe(
    "29 February",
  );
});
