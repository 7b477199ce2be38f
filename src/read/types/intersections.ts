import ts from "#typescript";
import { anyType, derivedFrom, isPrimitive, type Type, widened } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { isOpenMapped } from "../checker/mapped-types.js";
import { isGlobalObject, isOpen } from "../checker/questions.js";
import type { Reader, Site } from "../context/reader.js";
import { readAnonymousObject } from "./anonymous.js";

export function readIntersection(reader: Reader, type: ts.IntersectionType, site: Site): Type {
  const parts = type.types.filter((part) => !isEmpty(reader, part));
  const isKnownObject = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Object) !== 0 &&
    !isOpenMapped(reader.checker, part) &&
    !isGlobalObject(part);
  if (parts.length > 1 && parts.every(isKnownObject))
    return readAnonymousObject(reader, type, site);

  const base = parts.find((part) => !(part.flags & objectLike) && !isOpen(part));
  if (base && !parts.some(isOpen)) {
    const read = reader.readType(base, site);
    return parts.length > 1
      ? widened(read, `the brand of ${describe(reader.checker, type)} is not checked`)
      : read;
  }
  if (parts.length === 0) return readAnonymousObject(reader, type, site);
  const operands = parts.map((part) => reader.readType(part, site));
  const unknown = operands.filter((part) => isPrimitive(part, "any"));
  const [first, ...others] = operands.filter((part) => !unknown.includes(part));
  if (!first) return derivedFrom(anyType, unknown);
  const all = derivedFrom(
    others.reduce<Type>((a, b) => ({ kind: "operator", name: "both", operands: [a, b] }), first),
    unknown,
  );
  const removesNullish = parts.length < type.types.length && parts.every(isOpen);
  return removesNullish ? { kind: "operator", name: "non_nullable", operands: [all] } : all;
}

const objectLike = ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive;

/** `{}`, which only rules out `null` and `undefined`. */
function isEmpty(reader: Reader, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) !==
      0 &&
    !isOpenMapped(reader.checker, type) &&
    !isGlobalObject(type) &&
    type.getProperties().length + type.getCallSignatures().length === 0 &&
    type.getConstructSignatures().length + reader.checker.getIndexInfosOfType(type).length === 0
  );
}
