/** Builds a program of `programs/` in one of Emscripten's modes, and runs its scenarios. */
import path from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { buildProgram, noEmbind } from "../support/emscripten.js";
import { readText, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import type { NodeOptions } from "../support/run.js";
import { basics, exits, type Expectations, mainLoops, sleeps } from "./expectations.js";

export interface Mode {
  readonly program: string;
  readonly flags: string;
  readonly expected: Expectations;
  readonly nodeFlags?: readonly string[];
  readonly lacksEmbind?: boolean;
}

export const titleOf = ({ program, flags, lacksEmbind }: Mode): string =>
  `${program} ${flags}${lacksEmbind ? " without embind" : ""}`;

/** Those that every version runs. */
export const commonModes: readonly Mode[] = [
  { program: "leaving", flags: "", expected: mainLoops },
  { program: "leaving", flags: "-sEXIT_RUNTIME", expected: exits },
  { program: "sleeping", flags: "-sASYNCIFY", expected: sleeps },
  { program: "basics", flags: "-pthread -sPROXY_TO_PTHREAD -sEXIT_RUNTIME", expected: basics },
  { program: "basics", flags: "-fPIC", expected: basics, lacksEmbind: true },
];

export const programsFolder: string = path.join(import.meta.dirname, "programs");

export const sourceOf = (program: string): string => path.join(programsFolder, `${program}.cpp`);

/** A work folder with `host.d.h`, `imports.js`, `bundle.js` and two scripts for `--pre-js`. */
export function modeFolder(name: string): string {
  const cwd = writeTree(workFolder(name), {
    "host.d.ts": readText(programsFolder, "host.d.ts"),
    "host.cjs": readText(programsFolder, "host.cjs"),
    // As in an AudioWorklet.
    "no-codecs.js": "globalThis.TextDecoder = globalThis.TextEncoder = undefined;",
    "own-prerun.js": 'Module["preRun"] = [function () {}];',
  });
  const outputs = { outputFile: "host.d.h", importsFile: "imports.js", bundleFile: "bundle.js" };
  generateFiles({ inputs: ["host.d.ts"], cwd, lib: ["es2015"], ...outputs });
  return cwd;
}

export async function checkMode(
  folder: string,
  { program, flags, expected, nodeFlags, lacksEmbind }: Mode,
  launcher?: readonly string[],
): Promise<void> {
  const built = await buildProgram(folder, [sourceOf(program)], {
    flags: [
      "--pre-js=imports.js",
      ...(lacksEmbind ? [noEmbind] : []),
      ...(flags.match(/\S+/g) ?? []),
    ],
    separateWasm: flags.includes("-sWASM_WORKERS"),
  });
  await checkScenarios(built, expected, { launcher, nodeFlags });
}

export async function checkScenarios(
  program: string,
  expected: Expectations,
  { launcher = [], nodeFlags = [] }: NodeOptions = {},
): Promise<void> {
  const [command = process.execPath, ...words] = launcher.length > 0 ? [...launcher, "node"] : [];
  for (const [scenario, { says, aborts, status = 0 }] of Object.entries(expected)) {
    const { stdout, stderr, exitCode } = await execa(
      command,
      [...words, ...nodeFlags, program, scenario],
      { cwd: path.dirname(program), reject: false, timeout: 60_000 },
    );
    // For an uncaught error Node quotes the line, which may be the whole minified program.
    const errors = stderr.replace(/^.{500,}$/gm, "…");
    const context = `${scenario}: ${errors}`;
    expect.soft(stdout.split("\n").filter(Boolean), context).toEqual(says);
    if (aborts !== undefined) expect.soft(errors, scenario).toContain(aborts);
    else if (status !== null) expect.soft(exitCode, context).toBe(status);
  }
}
