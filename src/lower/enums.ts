import type { EnumDeclaration } from "../model/declarations.js";
import { membersOf, type TypeParameter } from "../model/types.js";
import { type CppItem, statement } from "./cpp.js";
import { cppString } from "./escape.js";
import { Namer } from "./namer.js";
import { pathJson } from "./paths.js";

function isInteger(value: unknown): value is number {
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

/** Whether its members cross as the numbers that they are in C++. */
export function isIntegerEnum({ members }: EnumDeclaration): boolean {
  return members.every(({ value }) => isInteger(value));
}

const numbered = new WeakMap<EnumDeclaration, Map<string, number>>();

/** Integers keep their value. Each other value gets the lowest number that is free. */
export function enumeratorsOf(declaration: EnumDeclaration): ReadonlyMap<string, number> {
  let numbers = numbered.get(declaration);
  if (numbers) return numbers;
  const used = new Set(declaration.members.map(({ value }) => value).filter(isInteger));
  const byValue = new Map<string | number | undefined, number>();
  let next = 0;
  numbers = new Map();
  for (const { key, value } of declaration.members) {
    while (used.has(next)) next++;
    const number = isInteger(value) ? value : (byValue.get(value) ?? next++);
    if (value !== undefined) byValue.set(value, number);
    numbers.set(key, number);
  }
  numbered.set(declaration, numbers);
  return numbers;
}

export function underlyingTypeOf(declaration: EnumDeclaration): string {
  return [...enumeratorsOf(declaration).values()].every((value) => (value | 0) === value)
    ? "int"
    : "long long";
}

export function lowerEnum(declaration: EnumDeclaration, name: string): CppItem[] {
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
    name,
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
    path && members.some(({ value }) => value === undefined) ? pathJson(path) : "nullptr";
  const items = [
    statement(`using primitive = ${kinds.size === 1 ? [...kinds].join() : "jst::never"}`),
    statement(`static constexpr const char* table = ${cppString(`[${rows.join()}]`)}`),
    statement(`static constexpr const char* path = ${lookup}`),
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

/** The enum whose members are all that a type parameter allows. */
export function constrainingEnumOf({ constraint }: TypeParameter): EnumDeclaration | undefined {
  if (!constraint) return undefined;
  const owners = membersOf(constraint).map((each) =>
    each.kind === "enumMember" || each.kind === "reference" ? each.declaration : undefined,
  );
  const [first] = owners;
  return first?.kind === "enum" && owners.every((owner) => owner === first) ? first : undefined;
}
