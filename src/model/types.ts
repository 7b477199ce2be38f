import { concatenated, amended } from "./collections.js";
import type { EnumDeclaration, TypeDeclaration } from "./declarations.js";
import type { IntegerType } from "./integers.js";

export type PrimitiveName =
  | "any"
  | "never"
  | "void"
  | "undefined"
  | "null"
  | "number"
  | "boolean"
  | "string"
  | "bigint"
  | "symbol"
  | "object";

/** A type operator whose operands are not known yet. The runtime has a template of the same name. */
export type OperatorName = "at" | "keyof" | "awaited" | "non_nullable" | "both" | "partial_of";

/** Covariant, contravariant, invariant, or either way. */
export type Variance = "+" | "-" | "=" | "*";

export interface TypeParameter {
  readonly name: string;
  readonly isThis: boolean;
  /** From an `in` or `out` modifier. */
  readonly variance?: Variance;
  constraint?: Type;
  default?: Type;
}

/**
 * For the parameters of classes and interfaces among these: the conversions that TypeScript allows.
 * One answer may take the checker seconds.
 */
export type VarianceCheck = (
  parameters: ReadonlySet<TypeParameter>,
) => ReadonlyMap<TypeParameter, Variance | undefined>;

export interface Reference {
  readonly kind: "reference";
  readonly declaration: TypeDeclaration;
  /** A type parameter of the declaration that has no entry stands for itself. */
  readonly typeArguments: ReadonlyMap<TypeParameter, Type>;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** Whether a value goes from C++ to JavaScript (supplied), or the other way (received). */
export type Direction = "supplied" | "received";

/** Says that a type checks less than the TypeScript type that it stands for. */
export interface Widening {
  readonly reason: string;
  /** Set where one direction loses nothing: to read `1 | 2` as a `double` is safe. */
  readonly onlyIf?: Direction;
}

/** The report is computed from `widened`, so a loosened type is counted wherever it ends up. */
export type Type = BareType & {
  readonly widened?: Widening;
  /** With `--integers`: the width of a number, which may also be `null` or `undefined`. */
  readonly integer?: IntegerType;
};

type BareType =
  | Reference
  | FunctionType
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  | { readonly kind: "enumMember"; readonly declaration: EnumDeclaration; readonly key: string }
  | { readonly kind: "union"; readonly members: readonly Type[] }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | { readonly kind: "rest"; readonly element: Type }
  | { readonly kind: "parameter"; readonly parameter: TypeParameter }
  | { readonly kind: "operator"; readonly name: OperatorName; readonly operands: readonly Type[] };

export function primitive(name: PrimitiveName): Type {
  return { kind: "primitive", name };
}

export const anyType: Type = primitive("any");

/** `type`, standing in for a TypeScript type that says more. */
export function widened(type: Type, reason: string, onlyIf?: Direction): Type {
  return amended(type, { widened: { reason, onlyIf } });
}

/** `type`, which was made from `sources`, widened if one of them is. */
export function derivedFrom(type: Type, sources: readonly Type[]): Type {
  const source = sources.find((each) => each.widened);
  return source ? amended(type, { widened: source.widened }) : type;
}

const noTypes: readonly Type[] = [];
const noArguments: ReadonlyMap<TypeParameter, Type> = new Map();

export function referenceTo(declaration: TypeDeclaration, given?: readonly Type[]): Reference {
  const typeArguments = given?.length
    ? new Map(declaration.typeParameters.map((parameter, i) => [parameter, given[i] ?? anyType]))
    : noArguments;
  return { kind: "reference", declaration, typeArguments };
}

export function typeArgumentsOf({ declaration, typeArguments }: Reference): readonly Type[] {
  if (declaration.typeParameters.length === 0) return noTypes;
  return declaration.typeParameters.map(
    (parameter) => typeArguments.get(parameter) ?? { kind: "parameter", parameter },
  );
}

export function isPrimitive(type: Type, ...names: PrimitiveName[]): boolean {
  return type.kind === "primitive" && names.includes(type.name);
}

export function unionOf(types: readonly Type[]): Type {
  const members = concatenated(types.map(membersOf)).filter((type) => !isPrimitive(type, "never"));
  const union: Type =
    members.find((type) => isPrimitive(type, "any")) ??
    (members.length > 1 ? { kind: "union", members } : (members[0] ?? primitive("never")));
  return derivedFrom(
    union,
    types.filter((type) => type.kind === "union" || isPrimitive(type, "never")),
  );
}

/** The members of a union, or else just the type itself. */
export function membersOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : [type];
}

/** The types directly inside `type`. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "reference":
      return typeArgumentsOf(type);
    case "function":
      return [...type.parameters, type.result];
    case "union":
      return type.members;
    case "tuple":
      return type.elements;
    case "rest":
      return [type.element];
    case "operator":
      return type.operands;
    default:
      return noTypes;
  }
}

/** Copies a type. Where `replace` returns a type for a part, that takes the part's place. */
export function mapType(type: Type, replace: (part: Type) => Type | undefined): Type {
  const map = (part: Type): Type => mapType(part, replace);
  const replaced = replace(type);
  if (replaced) return replaced;
  switch (type.kind) {
    case "reference":
      return {
        ...type,
        typeArguments: new Map([...type.typeArguments].map(([key, each]) => [key, map(each)])),
      };
    case "function":
      return { ...type, parameters: type.parameters.map(map), result: map(type.result) };
    case "union":
      return derivedFrom(unionOf(type.members.map(map)), [type]);
    case "tuple":
      return { ...type, elements: type.elements.map(map) };
    case "rest":
      return { ...type, element: map(type.element) };
    case "operator":
      return { ...type, operands: type.operands.map(map) };
    default:
      return type;
  }
}

export function someType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  const parts = partsOf(type);
  return parts.length > 0 && parts.some((part) => someType(part, test));
}

export function isObject(type: Type): boolean {
  return type.kind === "reference" && type.declaration.kind === "object";
}
