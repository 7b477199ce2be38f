/**
 * Two libraries may hold different versions of a unit. Their C++ names are the same, so the linker
 * would merge their inline functions. ABI tags give them different symbols and leave the names alone.
 */
import type { CppItem, CppStruct, CppUnit } from "../cpp/syntax.js";
import { knownToRuntime } from "../lower/names/name-declarations.js";
import { isLibrary } from "../model/declarations.js";
import { itemsText } from "./code-writer.js";

export function abiTag(fingerprint: string): string {
  return `abi_tag("version_${fingerprint.slice(0, 8)}")`;
}

/**
 * Declarations of a unit's types with their tags, which must come before any other mention of them.
 * Of a library's types only the dictionaries get one, by their own text: that keeps their literals
 * apart, and still lets an element or a typed array pass between targets with different libraries.
 */
export function taggedDeclarations(
  { unit, definitions, fields }: CppUnit,
  fingerprint: string,
): { declarations: string[]; fields: string[] } {
  const tagged = (struct: CppStruct): string => {
    const tag = abiTag(isLibrary(unit) ? itemsText([struct]).shortHash(8) : fingerprint);
    const parameters = struct.template.map((each) => each.split(" ")[0]).join(", ");
    return `${parameters && `template <${parameters}> `}struct [[gnu::${tag}]] ${struct.name};`;
  };
  const structs = definitions.filter(isStruct);
  return {
    declarations: (isLibrary(unit) ? structs.filter(isDictionary) : structs).map(tagged),
    fields: fields.filter(isStruct).map(tagged),
  };
}

function isStruct(item: CppItem): item is CppStruct {
  return item.kind === "struct";
}

function isDictionary({ name, items }: CppStruct): boolean {
  const hasFields = items.some(
    (item) => item.kind === "statement" && item.text.startsWith("using jst_fields "),
  );
  return hasFields && !knownToRuntime.includes(name);
}
