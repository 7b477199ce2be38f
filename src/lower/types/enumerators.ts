/** The numbers that an enum's members have in C++. */
import type { EnumDeclaration } from "../../model/declarations.js";
import { membersOf, type TypeParameter } from "../../model/types.js";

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

/** The enum whose members are all that a type parameter allows. */
export function constrainingEnumOf({ constraint }: TypeParameter): EnumDeclaration | undefined {
  if (!constraint) return undefined;
  const owners = membersOf(constraint).map((each) =>
    each.kind === "enumMember" || each.kind === "reference" ? each.declaration : undefined,
  );
  const [first] = owners;
  return first?.kind === "enum" && owners.every((owner) => owner === first) ? first : undefined;
}
