/** Mapped types over a type parameter. */
import ts from "#typescript";
import { primitive, referenceTo, type Type } from "../model/types.js";
import { describe } from "./describe.js";
import { mappedPartsOf } from "./internals.js";
import { fallBack, isOpen } from "./open-types.js";
import type { Reader, Site } from "./reader.js";
import { recordOf } from "./records.js";
import { readType } from "./type.js";
import { parameterOf } from "./type-parameters.js";
import { partsOfUnion } from "./unions.js";

/** A mapped type whose keys are not known yet. */
export function isOpenMapped({ checker }: Reader, type: ts.Type): boolean {
  const isObject = type.flags & ts.TypeFlags.Object;
  if (!isObject || !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return false;
  const { constraintType } = mappedPartsOf(checker, type);
  return constraintType !== undefined && isOpen(constraintType);
}

export function readOpenMapped(reader: Reader, type: ts.Type, site: Site): Type {
  const [key, value] = type.aliasTypeArguments ?? [];
  if (key && value && type.aliasSymbol === reader.librarySymbol("Record")) {
    return recordOf(reader, readType(reader, key, site), readType(reader, value, site), site);
  }
  const copied = addsOptional(reader, type) ? undefined : copiedTypeOf(reader, type);
  const array = copied ? undefined : readMappedArray(reader, type, site);
  return array ?? fallBack(reader, type, copied, site);
}

/** Mapping the keys of an array maps its elements, as in the result of `Promise.all`. */
function readMappedArray(reader: Reader, type: ts.Type, site: Site): Type | undefined {
  const { checker } = reader;
  const { declaration, constraintType, typeParameter, templateType } = mappedPartsOf(checker, type);
  const isKeyOf = constraintType && constraintType.flags & ts.TypeFlags.Index;
  const source = isKeyOf && (constraintType as ts.IndexType).type.getConstraint();
  const symbol = reader.librarySymbol("Array");
  if (!source || !symbol || !typeParameter || !templateType || declaration.nameType)
    return undefined;
  const isArray = (each: ts.Type): boolean =>
    checker.isArrayType(each) || checker.isTupleType(each);
  if (!partsOfUnion(source).every(isArray)) return undefined;
  const array = readType(reader, checker.getDeclaredTypeOfSymbol(symbol), site);
  if (array.kind !== "reference") return undefined;
  reader.widen(site, `${describe(reader, type)} depends on a type parameter, so it is an array`);
  parameterOf(reader, typeParameter).constraint = primitive("number");
  return referenceTo(array.declaration, [readType(reader, templateType, site)]);
}

/** For `Readonly<T>`, `Partial<T>` and the like, which keep every member and its type: `T`. */
function copiedTypeOf({ checker }: Reader, type: ts.Type): ts.Type | undefined {
  const { declaration, constraintType } = mappedPartsOf(checker, type);
  const { nameType, type: template } = declaration;
  const copies = !nameType && template && ts.isIndexedAccessTypeNode(template);
  return copies && constraintType && constraintType.flags & ts.TypeFlags.Index
    ? (constraintType as ts.IndexType).type
    : undefined;
}

function addsOptional({ checker }: Reader, type: ts.Type): boolean {
  const { questionToken } = mappedPartsOf(checker, type).declaration;
  return questionToken !== undefined && questionToken.kind !== ts.SyntaxKind.MinusToken;
}

/** For a `Partial<T>` over a type parameter, alone or in a union: `T`. */
export function partialSourceOf(reader: Reader, type: ts.Type): ts.Type | undefined {
  const partial = partsOfUnion(type).find(
    (each) => isOpenMapped(reader, each) && addsOptional(reader, each),
  );
  return partial && copiedTypeOf(reader, partial);
}
