import { compile } from "../../src/compile.js";
import { generate } from "../../src/index.js";
import { formatDiagnostic } from "../../src/model/diagnostics.js";
import type { GenerateOptions } from "../../src/model/options.js";
import type { GenerateResult } from "../../src/model/result.js";
import { writeTree } from "./folders.js";
import { instantiationText } from "./instantiation.js";

/** Runs the compiler in this process and writes its files. Throws on an error. */
export function generateFiles(options: GenerateOptions): GenerateResult {
  const result = generate(options);
  if (!result.ok) throw new Error(result.diagnostics.map(formatDiagnostic).join("\n"));
  for (const { path, text } of result.files) {
    if (path !== undefined) writeTree(".", { [path]: text });
  }
  return result;
}

/** A C++ file that includes `header`, which `options` generate, and uses every member of it. */
export function instantiationProgram(options: GenerateOptions, header: string): string {
  return instantiationText(compile(options).units, header);
}
