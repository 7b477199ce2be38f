/** Mapped types over a type parameter. */
import ts from "#typescript";
import { primitive, referenceTo, type Type } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { mappedPartsOf } from "../checker/internals.js";
import { addsOptional, copiedTypeOf } from "../checker/mapped-types.js";
import { partsOfUnion } from "../checker/questions.js";
import type { Reader, Site } from "../context/reader.js";
import { parameterOf } from "../members/type-parameters.js";
import { fallBack } from "./open-types.js";
import { recordOf } from "./records.js";

export function readOpenMapped(reader: Reader, type: ts.Type, site: Site): Type {
  const [key, value] = type.aliasTypeArguments ?? [];
  if (key && value && type.aliasSymbol === reader.librarySymbol("Record")) {
    return recordOf(reader, reader.readType(key, site), reader.readType(value, site), site);
  }
  const copied = addsOptional(reader.checker, type)
    ? undefined
    : copiedTypeOf(reader.checker, type);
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
  const array = reader.readType(checker.getDeclaredTypeOfSymbol(symbol), site);
  if (array.kind !== "reference") return undefined;
  reader.widen(
    site,
    `${describe(reader.checker, type)} depends on a type parameter, so it is an array`,
  );
  parameterOf(reader, typeParameter).constraint = primitive("number");
  return referenceTo(array.declaration, [reader.readType(templateType, site)]);
}
