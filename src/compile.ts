import type { CppUnit } from "./cpp/syntax.js";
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

export interface Analysis extends Omit<Compilation, "inputs" | "units"> {
  /** It refers to nothing of `loaded`, whose memory can so be freed before lowering. */
  readonly model: Model;
}

/** From the inputs to the finished model. Throws `InputError`. */
export function analyse(options: GenerateOptions): Analysis {
  options.onProgress?.("parsing");
  const loaded = loadProgram(options);
  options.onProgress?.("reading types");
  const { model, warnings, checkVariance, places } = readModel(loaded);
  options.onProgress?.("writing C++");
  const report = runPasses(model, options.only ?? [], checkVariance);
  places.release();
  // Runs last, so that names, merged types and the report are the same with it as without.
  if (options.integers) markIntegers(model, loadWebIdl);
  return { loaded, model, report, warnings: [...loaded.warnings, ...warnings] };
}

/** From the inputs to whole trees of C++ declarations. Throws `InputError`. */
export function compile(options: GenerateOptions): Compilation {
  const { model, ...analysis } = analyse(options);
  return { ...analysis, inputs: model.inputs, units: lowerModel(model, (struct) => struct) };
}
