/** How a value crosses a wasm import. */
import type { Parameter } from "../../model/declarations.js";
import { isPrimitive, type Type } from "../../model/types.js";
import { isIntegerEnum } from "./enumerators.js";

/** Sharing halves the imports that a header has to declare. A number has no value to mean "read". */
export function canShareImport(read: Type, write: Type): boolean {
  return !isNumeric(write) && resultWire(read) !== "void";
}

export type Wire = "void" | "double" | "bool" | "int";

function isNumeric(type: Type): boolean {
  const isEnum =
    (type.kind === "reference" || type.kind === "enumMember") && type.declaration.kind === "enum";
  return isPrimitive(type, "number") || (isEnum && isIntegerEnum(type.declaration));
}

export function resultWire(type: Type): Wire {
  if (isPrimitive(type, "void", "never", "undefined", "null")) return "void";
  if (isPrimitive(type, "boolean")) return "bool";
  return isNumeric(type) ? "double" : "int";
}

export function parameterWire({ type, kind }: Parameter): Wire {
  return kind === "required" && isNumeric(type) ? "double" : "int";
}
