import { cppString } from "../../cpp/escape.js";
import type { ValuePath } from "../../model/declarations.js";

/** A C++ literal with a path in the form that the runtime's `path.h` follows. */
export function pathJson({ module, keys }: ValuePath): string {
  const root = module
    ? [[module.specifier, ...module.globals], Number(module.isAssigned)]
    : [null, 0];
  return cppString(JSON.stringify([...root, ...keys]));
}
