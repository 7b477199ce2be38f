/** The ways in which C++ may write an argument of a type, besides as a value of that type. */
import { functionTypeOf } from "../../model/declarations.js";
import {
  type FunctionType,
  isPrimitive,
  mapType,
  membersOf,
  someType,
  type Type,
  type TypeParameter,
} from "../../model/types.js";

/** A union's members, seen through recursive aliases. */
function alternativesOf(type: Type): readonly Type[] {
  const members = membersOf(type);
  if (!members.some(isRecursive)) return members;
  return members.flatMap((member) =>
    member.kind === "reference" && member.declaration.kind === "recursive"
      ? alternativesOf(member.declaration.type)
      : member,
  );
}

function isRecursive(type: Type): boolean {
  return type.kind === "reference" && type.declaration.kind === "recursive";
}

/** The members that an object literal can stand for. */
export function literalObjectsIn(type: Type): Type[] {
  return alternativesOf(type).filter(
    (each) =>
      each.kind === "reference" && each.declaration.kind === "object" && each.declaration.fields,
  );
}

const arrayLike: ReadonlySet<string> = new Set([
  "Array",
  "ReadonlyArray",
  "ArrayLike",
  "Iterable",
  "TemplateStringsArray",
]);

export function takesList(type: Type): boolean {
  return alternativesOf(type).some(
    (each) =>
      each.kind === "tuple" ||
      (each.kind === "reference" &&
        each.declaration.kind === "object" &&
        each.declaration.indexes.some(({ key }) => !isPrimitive(key, "number"))) ||
      (each.kind === "reference" &&
        each.declaration.unit.kind === "es" &&
        arrayLike.has(each.declaration.name.join())),
  );
}

export function mayBeFunction(type: Type): boolean {
  return alternativesOf(type).some(
    (each) =>
      each.kind === "function" ||
      (each.kind === "reference" &&
        each.declaration.kind === "object" &&
        each.declaration.calls.length > 0),
  );
}

export function takesBraces(type: Type): boolean {
  return isUndecided(type) || takesList(type) || literalObjectsIn(type).length > 0;
}

/** The function types that a lambda may be passed as. */
export function callbacksIn(type: Type | undefined): FunctionType[] {
  return (type ? alternativesOf(type) : []).flatMap((each) => {
    if (each.kind === "function") return each;
    if (each.kind !== "reference" || each.declaration.kind !== "object") return [];
    const call = each.declaration.calls.at(-1);
    const given = (part: Type): Type | undefined =>
      part.kind === "parameter" ? each.typeArguments.get(part.parameter) : undefined;
    return call ? (mapType(functionTypeOf(call), given) as FunctionType) : [];
  });
}

/** Whether it is known only once type arguments are. */
export function isUndecided(type: Type): boolean {
  return alternativesOf(type).some(
    (each) =>
      each.kind === "operator" ||
      (each.kind === "reference" && each.declaration.kind === "conditional") ||
      (each.kind === "parameter" && !each.parameter.isThis),
  );
}

/** Whether some strings, but not all, may fit it. `own` stand for their constraints. */
export function mayTakeLiterals(type: Type, own: readonly TypeParameter[]): boolean {
  return alternativesOf(type).some((each) => {
    if (each.kind === "reference") return each.declaration.kind === "literals";
    // What is allowed depends on other arguments, which a plain literal's check cannot see.
    if (each.kind === "operator" && mentionsAnyOf(own, each)) return false;
    if (each.kind === "operator")
      return (
        each.name === "keyof" ||
        each.name === "at" ||
        each.operands.some((operand) => mayTakeLiterals(operand, own))
      );
    if (each.kind !== "parameter" || each.parameter.isThis) return false;
    const { constraint } = each.parameter;
    if (!constraint) return !own.includes(each.parameter);
    return constraint.kind !== "parameter" && mayTakeLiterals(constraint, own);
  });
}

export function mentionsAnyOf(parameters: readonly TypeParameter[], type: Type): boolean {
  return (
    parameters.length > 0 &&
    someType(type, (part) => part.kind === "parameter" && parameters.includes(part.parameter))
  );
}

export function takesAnyString(type: Type): boolean {
  return alternativesOf(type).some(
    (each) => each.kind === "primitive" && (each.name === "string" || each.name === "any"),
  );
}

/** The values of a type that has only string literals. */
export function literalValuesOf(type: Type): readonly string[] | undefined {
  return type.kind === "reference" && type.declaration.kind === "literals"
    ? type.declaration.values
    : undefined;
}
