/** How the numbers that `--integers` marked are spelt; see the runtime's `integer.h`. */
import { type CppType, plain } from "../../cpp/types.js";
import type { IntegerType } from "../../model/integers.js";
import { isPrimitive, type Type } from "../../model/types.js";

/** No `std::` here, since an input may have a namespace of that name. */
const names: Readonly<Record<IntegerType, string>> = {
  int8: "signed char",
  uint8: "unsigned char",
  int16: "short",
  uint16: "unsigned short",
  int32: "int",
  uint32: "unsigned",
  int64: "long long",
  uint64: "unsigned long long",
};

/** `spelt` is the type as it is without the mark. */
export function asResult(type: Type, spelt: CppType): CppType {
  if (!type.integer) return spelt;
  const name = names[type.integer];
  if (isPrimitive(type, "number")) return { ...plain("", name), label: type.integer };
  const text = `jst::maybe_integer<${name}, ${spelt.text}>`;
  return { ...spelt, text, label: spelt.label.replace(/number|double/, type.integer) };
}

/** The same for a parameter or a field, which still takes every number. */
export function asParameter(type: Type, spelt: CppType): CppType {
  if (!type.integer) return spelt;
  const others = isPrimitive(type, "number") ? "" : `, ${spelt.text}`;
  return { ...spelt, text: `jst::integer<${names[type.integer]}${others}>` };
}

export function constantText(value: number | boolean, { integer }: Type): string {
  const text = String(value);
  // Without a point or an exponent, a large number would be an integer literal that overflows.
  return typeof value === "number" && !integer && !/[.e]/.test(text) ? `${text}.0` : text;
}
