import type { CppUnit, StructHook } from "./cpp/syntax.js";
import { lowerModel } from "./lower/index.js";
import type { Model } from "./model/declarations.js";
import type { Diagnostic } from "./model/diagnostics.js";
import type { GenerateOptions } from "./model/options.js";
import type { Report } from "./model/report.js";
import { runPasses } from "./passes/index.js";
import { markIntegers } from "./passes/integers.js";
import { readModel } from "./read/index.js";
import { type LoadedProgram, loadProgram } from "./read/program/load.js";
import { loadWebIdl } from "./read/program/webidl.js";

export interface Compilation {
  readonly loaded: LoadedProgram;
  readonly inputs: Model["inputs"];
  readonly units: readonly CppUnit[];
  readonly report: Report;
  readonly warnings: readonly Diagnostic[];
}

/** From the inputs to C++ declarations. Throws `InputError`. */
export function compile(
  options: GenerateOptions,
  onStruct: StructHook = (struct) => struct,
): Compilation {
  options.onProgress?.("parsing");
  const loaded = loadProgram(options);
  options.onProgress?.("reading types");
  const { model, warnings, checkVariance } = readModel(loaded);
  options.onProgress?.("writing C++");
  const report = runPasses(model, options.only ?? [], checkVariance);
  // Runs last, so that names, merged types and the report are the same with it as without.
  if (options.integers) markIntegers(model, loadWebIdl);
  const units = lowerModel(model, onStruct);
  return {
    loaded,
    inputs: model.inputs,
    units,
    report,
    warnings: [...loaded.warnings, ...warnings],
  };
}
