import { cppString, shortHash } from "../../cpp/escape.js";
import { type CppItem, statement } from "../../cpp/syntax.js";
import type { EnumDeclaration } from "../../model/declarations.js";
import { Namer } from "../names/namer.js";
import type { Thunks } from "../thunks/thunks.js";
import { enumeratorsOf, isIntegerEnum, underlyingTypeOf } from "../types/enumerators.js";

/** An enum can have no ABI tag, so an inline namespace tells its versions apart for the linker. */
export function enumForward(declaration: EnumDeclaration, name: string): string {
  const forward = `enum class ${name} : ${underlyingTypeOf(declaration)}`;
  return `inline namespace ${versionOf(declaration)} { ${forward}; }`;
}

function versionOf({ members }: EnumDeclaration): string {
  return `jst_version_${shortHash(JSON.stringify(members.map(({ key, value }) => [key, value])), 8)}`;
}

export function lowerEnum(declaration: EnumDeclaration, name: string, thunks: Thunks): CppItem[] {
  const { members, path } = declaration;
  const numbers = enumeratorsOf(declaration);
  const names = new Namer().claimAll(members.map(({ key }) => key));
  const enumerators = members.map(({ key, documentation }) => ({
    documentation,
    name: names.get(key) ?? key,
    value: numbers.get(key) ?? 0,
  }));
  const definition: CppItem = {
    kind: "enum",
    name: `${versionOf(declaration)}::${name}`,
    underlying: underlyingTypeOf(declaration),
    enumerators,
  };
  if (isIntegerEnum(declaration))
    return [definition, statement(`jst::integer_enum jst_describe(decl::${name})`)];

  const rows = members.map(
    ({ key, value }) =>
      `[${numbers.get(key)},${value === undefined ? `null,${JSON.stringify(key)}` : json(value)}]`,
  );
  const kinds = new Set(
    members.map(({ value }) => (typeof value === "string" ? "jst::string" : "double")),
  );
  const lookup =
    path && members.some(({ value }) => value === undefined)
      ? `auto path = ${thunks.pathConstant(path)}`
      : "const char* path = nullptr";
  const items = [
    statement(`using primitive = ${kinds.size === 1 ? [...kinds].join() : "jst::never"}`),
    statement(`static constexpr const char* table = ${cppString(`[${rows.join()}]`)}`),
    statement(`static constexpr ${lookup}`),
  ];
  return [
    definition,
    { kind: "struct", template: [], name: `jst_table_${name}`, items },
    statement(`jst_table_${name} jst_describe(decl::${name})`),
  ];
}

/** JSON has no infinities, but parses a large enough number as one. */
function json(value: string | number): string {
  if (Math.abs(Number(value)) === Infinity && typeof value === "number")
    return value > 0 ? "1e999" : "-1e999";
  return Object.is(value, -0) ? "-0" : JSON.stringify(value);
}
