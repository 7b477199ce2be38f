import path from "node:path";
import fc from "fast-check";
import ts from "#typescript";
import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { workFolder, writeTree } from "../support/folders.js";
import { generateFiles, instantiationProgram } from "../support/generate.js";
import { declarations } from "./random-declarations.js";

const seed = Number(process.env.TYPESCRIPTEN_SEED ?? 1);
const rounds = Number(process.env.TYPESCRIPTEN_ROUNDS ?? 2);
/** Starting the compilers costs more than the declarations do, so one header holds many samples. */
const samplesPerRound = 40;

/** The samples in which TypeScript finds no error, each in a namespace of its own. */
function validAmong(samples: readonly string[], folder: string): string[] {
  const sources = samples.map((body, i) => `export declare namespace sample${i} {\n${body}\n}\n`);
  const files = Object.fromEntries(
    sources.map((source, i) => [path.join(folder, `${i}.d.ts`), source]),
  );
  writeTree(folder, files);
  const program = ts.createProgram(Object.keys(files), {
    lib: ["lib.es5.d.ts"],
    types: [],
    strict: true,
  });
  return Object.entries(files).flatMap(([name, source]) => {
    const file = program.getSourceFile(name);
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return errors.length === 0 ? source : [];
  });
}

test("random declarations compile with every member instantiated", { timeout: 0 }, async () => {
  let validSamples = 0;
  const round = fc.array(declarations, { minLength: samplesPerRound, maxLength: samplesPerRound });
  const property = fc.asyncProperty(round, async (samples) => {
    const folder = workFolder("random");
    const valid = validAmong(samples, path.join(folder, "samples"));
    validSamples += valid.length;
    writeTree(folder, { "input.d.ts": `${valid.join("")}export {};\n` });
    const options = { inputs: ["input.d.ts"], cwd: folder, lib: ["es5"] };
    expect(generateFiles({ ...options, outputFile: "input.d.h" }).diagnostics).toEqual([]);
    writeTree(folder, { "instantiate.cpp": instantiationProgram(options, "input.d.h") });
    expect((await compileErrors(folder, "instantiate.cpp")).join("")).toBe("");
  });
  // Each step of shrinking would cost a compile. The error names the sample, in build/test/random.
  await fc.assert(property, { seed, numRuns: rounds, unbiased: true, endOnFailure: true });
  expect(validSamples).toBeGreaterThan((rounds * samplesPerRound) / 3);
});
