import fs from "node:fs";
import path from "node:path";
import { execa, execaNode } from "execa";
import { expect } from "vitest";
import { includeFolder } from "../../src/installation.js";
import { expectChecksToPass } from "../support/checks.js";
import { buildProgram, compileErrors } from "../support/emscripten.js";
import { readText, root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";

/** The compiler's time grows faster than the file, and this much takes it about 2 GB. */
const linesAtOnce = 8_000;

export function dependenciesOf(manifest: string): Record<string, string> {
  const text = readText(import.meta.dirname, manifest);
  return (JSON.parse(text) as { dependencies: Record<string, string> }).dependencies;
}

/** Installs packages in `build/packages/<name>`, unless just those are there. */
export async function install(name: string, dependencies: Record<string, string>): Promise<string> {
  const folder = path.join(root, "build", "packages", name);
  const manifest = JSON.stringify({ private: true, dependencies });
  const stamp = path.join(folder, "node_modules", ".installed");
  if (fs.existsSync(stamp) && readText(stamp) === manifest) return folder;
  writeTree(folder, { "package.json": manifest });
  await execa("npm", ["install", "--ignore-scripts", "--legacy-peer-deps"], { cwd: folder });
  fs.writeFileSync(stamp, manifest);
  return folder;
}

/** Builds the `main.cpp` of `source` against the packages of its `inputs.txt`, and runs it. */
export async function checkProgram(
  installed: string,
  source: string,
  flags: readonly string[] = [],
): Promise<void> {
  const folder = path.join(installed, path.basename(source));
  fs.cpSync(source, folder, { recursive: true });
  const inputs = readText(folder, "inputs.txt").trim().split(" ");
  generateFiles({ cwd: folder, inputs, outputFile: "input.d.h", importsFile: "imports.js" });
  const options = { flags: ["--pre-js=imports.js", ...flags] };
  expectChecksToPass(await runInNode(await buildProgram(folder, ["main.cpp"], options)));
}

/** What generate.js prints, and where its files are. */
export interface Figures {
  readonly folder: string;
  readonly exact: number;
  readonly widened: number;
  readonly dropped: number;
  readonly seconds: number;
  readonly megabytes: number;
}

/**
 * Generates a package's header, and expects it to be whole and to compile with every member used.
 * Packages that share the folder `claims` check a common dependency once.
 */
export async function checkPackage(
  installed: string,
  name: string,
  claims?: string,
): Promise<Figures> {
  const folder = workFolder(`corpus/${name.replace(/\W/g, "_")}`);
  const generator = path.join(import.meta.dirname, "generate.js");
  const { stdout } = await execaNode(generator, [folder, name, claims ?? folder], {
    cwd: installed,
  });
  const figures = JSON.parse(stdout) as Omit<Figures, "folder">;
  expect(figures.exact).toBeGreaterThan(0);
  const parts = Math.ceil(readText(folder, "every-member.cpp").split("\n").length / linesAtOnce);
  for (let part = 0; part < parts; part++) {
    const flags = [`-DTC_JS_PARTS=${parts}`, `-DTC_JS_PART=${part}`];
    expect((await compileErrors(folder, "check.cpp", flags)).slice(0, 3)).toEqual([]);
  }
  return { folder, ...figures };
}

/** The CPU time of compiling a file that includes `header` and nothing else. */
async function includeSeconds(folder: string, header: string): Promise<number> {
  writeTree(folder, { "include.cpp": `#include ${header}\n` });
  const script = `em++ -std=c++20 -I"$0" -c include.cpp -o include.o && times`;
  const { stdout } = await execa("bash", ["-c", script, includeFolder], { cwd: folder });
  const children = stdout.split("\n").at(-1) ?? "";
  return [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, m, s]) => sum + 60 * Number(m) + Number(s),
    0,
  );
}

let baselineSeconds: number | undefined;

/** The cost of including a package's header over that of `val.h`, each the better of two runs. */
export async function includeRatio(folder: string): Promise<number> {
  const best = async (header: string): Promise<number> =>
    Math.min(await includeSeconds(folder, header), await includeSeconds(folder, header));
  baselineSeconds ??= await best("<emscripten/val.h>");
  return (await best('"package.d.h"')) / baselineSeconds;
}
