/** The runtime on three versions of Emscripten, and with the flags that change how it works. */
import path from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { CaseFolder } from "../support/case-folder.js";
import { expectChecksToPass } from "../support/checks.js";
import { buildProgram, compileErrors } from "../support/emscripten.js";
import { root, writeTree } from "../support/folders.js";
import { runInChromium, runInNode } from "../support/run.js";
import { CombinedProgram, commonParts } from "./combined-program.js";
import { provideClosureCompiler, Toolchain } from "./toolchain.js";

const toolchains = {
  installed: new Toolchain(),
  trixie: new Toolchain("trixie"),
  sid: new Toolchain("sid"),
} as const;

interface Configuration {
  readonly name: string;
  readonly toolchain: keyof typeof toolchains;
  readonly compile: string;
  readonly link?: string;
  readonly moreParts?: readonly string[];
  readonly nodeFlags?: readonly string[];
}

const wasmExceptions = "-fwasm-exceptions -DWASM_EXCEPTIONS";
const above = (megabytes: number): string =>
  `-sALLOW_MEMORY_GROWTH -sGLOBAL_BASE=${megabytes * 2 ** 20} -sINITIAL_MEMORY=${megabytes + 32}MB`;

const configurations: readonly Configuration[] = [
  { name: "-O2", toolchain: "installed", compile: "-O2" },
  { name: "-O2", toolchain: "trixie", compile: "-O2" },
  { name: "-O2", toolchain: "sid", compile: "-O2" },
  {
    name: "heap above 2 GB",
    toolchain: "sid",
    compile: "-O2",
    link: `${above(2100)} -sMAXIMUM_MEMORY=4GB`,
    moreParts: ["large-heap"],
  },
  { name: "ES module", toolchain: "sid", compile: "-O2", link: "-sMODULARIZE -sEXPORT_ES6" },
  {
    name: "no dynamic execution",
    toolchain: "sid",
    compile: "-O2",
    link: "-sDYNAMIC_EXECUTION=0",
    nodeFlags: ["--disallow-code-generation-from-strings"],
  },
  // This Closure Compiler warns about Emscripten's own externs.
  { name: "closure", toolchain: "sid", compile: "-O2", link: "--closure=1 -Wno-error=closure" },
  { name: "-O0", toolchain: "sid", compile: "-O0" },
  // Without `link`, Emscripten 6.0.5 cannot link even a program that only uses `val`.
  {
    name: "-O3 -flto",
    toolchain: "sid",
    compile: "-O3 -flto",
    link: "-Wl,-u,__cxa_increment_exception_refcount",
  },
  {
    name: "-fwasm-exceptions",
    toolchain: "sid",
    compile: `-O2 ${wasmExceptions}`,
    moreParts: ["exceptions"],
  },
  {
    name: "-fexceptions",
    toolchain: "installed",
    compile: "-O0 -fexceptions",
    moreParts: ["exceptions"],
  },
  {
    name: "-fno-rtti",
    toolchain: "sid",
    compile: "-O1 -fno-rtti -fno-exceptions -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0",
  },
  {
    name: "-pthread",
    toolchain: "sid",
    compile: "-O1 -pthread",
    link: "-sPTHREAD_POOL_SIZE=2",
    moreParts: ["threads", "wrong-thread"],
  },
  {
    name: "-sMEMORY64",
    toolchain: "sid",
    compile: "-O1 -sMEMORY64 -Wno-deprecated",
    link: `${above(4200)} -sMAXIMUM_MEMORY=8GB`,
    moreParts: ["large-heap"],
  },
];

const words = (text = ""): string[] => text.match(/\S+/g) ?? [];
const caseFolder = (name: string): CaseFolder =>
  new CaseFolder(path.join(root, "test", "cases", name));

/** An ES module runs only when its factory is called. */
function starterOf(module: string): string {
  const text = `import start from "./${path.basename(module)}";\nawait start({ arguments: process.argv.slice(2) });\n`;
  return path.join(writeTree(path.dirname(module), { "start.mjs": text }), "start.mjs");
}

let combined: CombinedProgram;
beforeAll(() => {
  combined = new CombinedProgram();
});
afterEach(() => vi.unstubAllEnvs());

for (const [index, configuration] of configurations.entries()) {
  const {
    name,
    toolchain: toolchainName,
    compile,
    link,
    moreParts = [],
    nodeFlags,
  } = configuration;

  test(`${toolchainName} ${name}`, async () => {
    const toolchain = toolchains[toolchainName];
    toolchain.select();
    if (link?.includes("--closure")) await provideClosureCompiler();
    const isModule = link?.includes("EXPORT_ES6");
    const parts = [...commonParts, ...moreParts];
    const built = await combined.build({
      toolchainName,
      compile: [...words(compile), "-DROUNDS=10000"],
      link: words(link),
      parts,
      output: `program-${index}.${isModule ? "mjs" : "js"}`,
    });
    const program = isModule ? starterOf(built) : built;

    for (const part of parts) {
      const run = runInNode(program, [part], { launcher: toolchain.launcher, nodeFlags });
      if (part === "wrong-thread") {
        await expect(run).rejects.toThrow("is used on a thread other than the one that got it");
      } else {
        expectChecksToPass(await run);
      }
    }
  });
}

describe.each(["trixie", "sid"] as const)("%s", (toolchainName) => {
  test.each([
    "unions-and-literals",
    "literal-overloads",
    "rest-overloads",
    "array-unions",
    "open-types",
    "enum-const-string-mixed",
    "runtime-dom",
  ])("case %s", async (name) => {
    toolchains[toolchainName].select();
    const testCase = caseFolder(name);
    expectChecksToPass(await testCase.buildAndRun(testCase.generate()));
  });

  test("refuses a literal whose fields clang would lose", async () => {
    toolchains[toolchainName].select();
    const testCase = caseFolder("literal-overloads");
    const source = path.join(testCase.folder, "main.cpp");
    // The newest clang also warns of the lost field, and -Werror would put that first.
    const flags = ["-DBOUND_BY_A_LOSER", "-Wno-missing-field-initializers"];
    const errors = await compileErrors(testCase.generate(), source, flags);
    expect(errors[0]).toContain("the literal would come out empty");
  });
});

test("sid content security policy", async () => {
  toolchains.sid.select();
  const testCase = caseFolder("runtime-dom");
  const folder = writeTree(testCase.generate(), {
    "try-eval.js": `try { eval("0"); } catch { console.log("eval is refused"); }`,
  });
  const program = await buildProgram(folder, [path.join(testCase.folder, "main.cpp")], {
    flags: ["-O1", "-sDYNAMIC_EXECUTION=0", "--extern-pre-js=try-eval.js"],
  });
  const output = await runInChromium(program, {
    body: testCase.read("page.html"),
    drive: await testCase.driver(),
    policy: "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'",
  });
  expect(output.stdout).toContain("eval is refused");
  expectChecksToPass(output);
});
