import { compile } from "./compile.js";
import { instantiationText } from "./emit/instantiation.js";
import type { GenerateOptions } from "./model/options.js";

/**
 * A C++ file that includes `header`, which `options` generate, and uses every member of it.
 * TypeScript's own libraries are left out unless they are inputs.
 */
export function instantiationProgram(options: GenerateOptions, header: string): string {
  const { units } = compile(options);
  const tested = units.filter(
    ({ unit }) => unit.isInput || (unit.kind !== "es" && unit.kind !== "library"),
  );
  return instantiationText(tested, header);
}
