import ts from "#typescript";
import { amended } from "../../model/collections.js";
import { anyType, primitive, type PrimitiveName, type Type, widened } from "../../model/types.js";
import { isErrorType } from "../checker/internals.js";
import { noteOtherNames } from "../context/anonymous-names.js";
import type { Reader, Site } from "../context/reader.js";
import { readEnumType } from "../members/enums.js";
import { readLiterals, readRecursive } from "./anonymous.js";
import { readForAllChoices } from "./choices.js";
import { readIntersection } from "./intersections.js";
import { readObjectType } from "./object-type.js";
import { readOpenType } from "./open-types.js";
import { readUnion } from "./unions.js";

/** How deeply one type may nest before it is cut. */
export const deepestNesting = 24;

const unresolvedType = widened(anyType, "a type could not be resolved, so it is any");
const tooDeepType = widened(
  anyType,
  `a type nests more than ${deepestNesting} deep, and is cut to any`,
);

/** C++ has no type for one number, boolean, bigint or symbol, and takes any value of that kind. */
const singleValues: readonly [ts.TypeFlags, Type][] = (
  [
    [ts.TypeFlags.BooleanLiteral, "boolean"],
    [ts.TypeFlags.NumberLiteral, "number"],
    [ts.TypeFlags.BigIntLiteral, "bigint"],
    [ts.TypeFlags.UniqueESSymbol, "symbol"],
  ] satisfies [ts.TypeFlags, PrimitiveName][]
).map(([flags, name]) => [
  flags,
  widened(primitive(name), `it allows only some values, but C++ can pass any ${name}`, "supplied"),
]);

const primitives: readonly [ts.TypeFlags, Type][] = (
  [
    [ts.TypeFlags.Any | ts.TypeFlags.Unknown, "any"],
    [ts.TypeFlags.Never, "never"],
    [ts.TypeFlags.Void, "void"],
    [ts.TypeFlags.Undefined, "undefined"],
    [ts.TypeFlags.Null, "null"],
    [ts.TypeFlags.Boolean, "boolean"],
    [ts.TypeFlags.Number, "number"],
    [ts.TypeFlags.String, "string"],
    [ts.TypeFlags.BigInt, "bigint"],
    [ts.TypeFlags.ESSymbol, "symbol"],
    [ts.TypeFlags.NonPrimitive, "object"],
  ] satisfies [ts.TypeFlags, PrimitiveName][]
).map(([flags, name]) => [flags, primitive(name)]);

const simpleTypes = new Map<ts.TypeFlags, Type | undefined>();

function simpleTypeOf(own: ts.TypeFlags): Type | undefined {
  if (!simpleTypes.has(own))
    simpleTypes.set(own, [...primitives, ...singleValues].find(([flags]) => own & flags)?.[1]);
  return simpleTypes.get(own);
}

/** Thrown when `type` turns out to contain itself. It is caught where the reading of `type` began. */
class Recursion extends Error {
  constructor(readonly type: ts.Type) {
    super();
  }
}

export function readType(reader: Reader, type: ts.Type, site: Site): Type {
  if (type.flags & ts.TypeFlags.EnumLike) return readEnumType(reader, type, site);
  if (type.flags & ts.TypeFlags.Any && isErrorType(type)) return unresolvedType;
  const simple = simpleTypeOf(type.flags);
  if (simple) return simple;

  const { types } = reader.stateOf(site.unit);
  let known = types.get(type);
  if (!known) {
    throwIfRecursive(type, site);
    if (site.enclosing.length >= deepestNesting) return tooDeepType;
    known = readOrName(reader, type, amended(site, { enclosing: [...site.enclosing, type] }));
    types.set(type, known);
  }
  noteOtherNames(known, site);
  return known;
}

/** A cycle is broken at an alias if it has one, so that the C++ type gets the alias's name. */
function throwIfRecursive(type: ts.Type, { enclosing }: Site): void {
  const start = enclosing.indexOf(type);
  if (start < 0) return;
  throw new Recursion(enclosing.slice(start).find(({ aliasSymbol }) => aliasSymbol) ?? type);
}

function readOrName(reader: Reader, type: ts.Type, site: Site): Type {
  try {
    return readComposite(reader, type, site);
  } catch (error) {
    if (!(error instanceof Recursion) || error.type !== type) throw error;
    return readRecursive(reader, type, site, (inner) => readComposite(reader, type, inner));
  }
}

function readComposite(reader: Reader, type: ts.Type, site: Site): Type {
  if (type.isStringLiteral()) return readLiterals(reader, [type.value], site);
  if (type.isUnion()) return readUnion(reader, type, site);
  const chosen = readForAllChoices(reader, type, site);
  if (chosen) return chosen;
  if (type.isIntersection()) return readIntersection(reader, type, site);
  if (type.flags & ts.TypeFlags.Object) return readObjectType(reader, type as ts.ObjectType, site);
  return readOpenType(reader, type, site);
}
