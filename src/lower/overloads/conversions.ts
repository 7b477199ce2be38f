/**
 * The runtime converts some C++ values that do not fit as they are: a 64-bit integer to a number,
 * `null` to `undefined`, a vector to a typed array, a map to a record, `any` to an object. An overload must not win by
 * such a conversion against a later one that needs none.
 */
import { membersOf, type Type, typeArgumentsOf } from "../../model/types.js";

/** What a type takes: the names of primitives, or `list`, `record`, `bytes`, `buffer` and `shared`. */
type Kinds = ReadonlySet<string>;

const kindsOfLibrary: readonly (readonly [RegExp, string])[] = [
  [/^(Array|ReadonlyArray|ArrayLike|Iterable)$/, "list"],
  [/^(ArrayBufferView|\w+\d+(Clamped)?Array)$/, "bytes"],
  [/^Object$/, "object"],
  [/^ArrayBuffer$/, "buffer"],
  [/^SharedArrayBuffer$/, "shared"],
];

function kindOf(type: Type): string[] {
  if (type.kind === "primitive") return [type.name];
  if (type.kind === "operator") return type.name === "keyof" ? [] : ["any"];
  if (type.kind === "parameter") {
    const { constraint } = type.parameter;
    return constraint && constraint.kind !== "parameter" ? [...kindsOf(constraint)] : ["any"];
  }
  if (type.kind !== "reference" || type.declaration.kind !== "object") return [];
  const { unit, name, indexes, members, bases, calls } = type.declaration;
  const known = unit.kind === "es" && kindsOfLibrary.find(([names]) => names.test(name.join()));
  if (known) return [known[1]];
  if (indexes.length > 0) return ["record"];
  return members.length + bases.length + calls.length === 0 ? ["object"] : [];
}

function kindsOf(type: Type): Kinds {
  return new Set(membersOf(type).flatMap(kindOf));
}

function elementsOf(type: Type): Type[] {
  return membersOf(type).flatMap((member) =>
    member.kind === "reference" && kindOf(member).includes("list")
      ? typeArgumentsOf(member).slice(0, 1)
      : [],
  );
}

/** Each kind that a value is converted to, with the kind that it has. */
const conversions = [
  ["number", "bigint"],
  ["null", "undefined"],
  ["undefined", "null"],
  ["bytes", "list"],
  ["buffer", "shared"],
  ["record", "list"],
  ["object", "any"],
] as const;

/** Whether a value may fit `own` only by conversion, and `later` as it is. */
export function mayConvertFor(own: Type, later: Type): boolean {
  const [taken, others] = [kindsOf(own), kindsOf(later)];
  if (taken.has("any")) return false;
  const isRivalled = ([to, from]: readonly [string, string]): boolean =>
    taken.has(to) && !taken.has(from) && (others.has(from) || others.has("any"));
  const laterElements = others.has("any") ? [later] : elementsOf(later);
  return (
    conversions.some(isRivalled) ||
    elementsOf(own).some((element) => laterElements.some((other) => mayConvertFor(element, other)))
  );
}
