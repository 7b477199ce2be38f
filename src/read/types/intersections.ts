import ts from "#typescript";
import { anyType, isPrimitive, type Type } from "../../model/types.js";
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
    if (parts.length > 1)
      reader.widen(site, `the brand of ${describe(reader.checker, type)} is not checked`);
    return reader.readType(base, site);
  }
  const [first, ...others] = parts
    .map((part) => reader.readType(part, site))
    .filter((part) => !isPrimitive(part, "any"));
  if (!first) return parts.length === 0 ? readAnonymousObject(reader, type, site) : anyType;
  const all = others.reduce<Type>(
    (a, b) => ({ kind: "operator", name: "both", operands: [a, b] }),
    first,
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
