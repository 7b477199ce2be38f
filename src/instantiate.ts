import { compile } from "./compile.js";
import { instantiationText } from "./emit/instantiation.js";
import type { GenerateOptions } from "./model/options.js";

/** A C++ file that includes `header`, which `options` generate, and uses every member of it. */
export function instantiationProgram(options: GenerateOptions, header: string): string {
  return instantiationText(compile(options).units, header);
}
