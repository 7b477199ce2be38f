/** Types that the checker cannot resolve, because they depend on a type parameter. */
import ts from "#typescript";
import { anyType, type OperatorName, primitive, referenceTo, type Type } from "../model/types.js";
import { readConditional } from "./conditional-types.js";
import { describe } from "./describe.js";
import { mappedPartsOf } from "./internals.js";
import type { Reader, Site } from "./reader.js";
import { recordOf } from "./records.js";
import { readType } from "./type.js";
import { parameterOf, readTypeParameterUse } from "./type-parameters.js";

export function readOpenType(reader: Reader, type: ts.Type, site: Site): Type {
  const operator = (name: OperatorName, ...operands: ts.Type[]): Type => ({
    kind: "operator",
    name,
    operands: operands.map((operand) => readType(reader, operand, site)),
  });
  if (type.flags & ts.TypeFlags.TypeParameter) return readTypeParameterUse(reader, type, site);
  if (type.flags & ts.TypeFlags.Substitution) {
    return readType(reader, (type as ts.SubstitutionType).baseType, site);
  }
  if (type.flags & ts.TypeFlags.Index) {
    const operand = (type as ts.IndexType).type;
    if (!isOpenMapped(reader, operand)) return operator("keyof", operand);
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    if (!isOpenMapped(reader, objectType)) return operator("at", objectType, indexType);
  }
  if (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping)) {
    reader.widen(site, `the pattern ${describe(reader, type)} is not checked, so it is string`);
    return primitive("string");
  }
  const [awaited] = type.aliasTypeArguments ?? [];
  if (awaited && type.aliasSymbol === reader.librarySymbol("Awaited")) {
    return operator("awaited", awaited);
  }
  const filtered = filteredTypeOf(type);
  const isConditional = !filtered && type.flags & ts.TypeFlags.Conditional;
  const decided = isConditional
    ? readConditional(reader, type as ts.ConditionalType, site)
    : undefined;
  return decided ?? fallBack(reader, type, filtered ?? type.getConstraint(), site);
}

function fallBack(reader: Reader, type: ts.Type, to: ts.Type | undefined, site: Site): Type {
  const isKnown = to && to !== type && !(to.flags & (ts.TypeFlags.Never | ts.TypeFlags.Unknown));
  const outcome = isKnown ? "its constraint" : "any";
  reader.widen(site, `${describe(reader, type)} depends on a type parameter, so it is ${outcome}`);
  return isKnown ? readType(reader, to, site) : anyType;
}

/** For `T extends U ? T : never` and its reverse: `T`, which says more than its constraint. */
function filteredTypeOf(type: ts.Type): ts.Type | undefined {
  if (!(type.flags & ts.TypeFlags.Conditional)) return undefined;
  const { root, checkType } = type as ts.ConditionalType;
  const kept = [root.node.trueType, root.node.falseType].filter(
    ({ kind }) => kind !== ts.SyntaxKind.NeverKeyword,
  );
  const isFilter = kept.every((branch) => branch.getText() === root.node.checkType.getText());
  return isFilter ? checkType : undefined;
}

export function isOpen(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isOpen);
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    return (type as ts.TemplateLiteralType).types.some(isOpen);
  }
  return (type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index)) !== 0;
}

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
  const copied = copiedTypeOf(reader, type);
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
  if (!(source.isUnion() ? source.types : [source]).every(isArray)) return undefined;
  const array = readType(reader, checker.getDeclaredTypeOfSymbol(symbol), site);
  if (array.kind !== "reference") return undefined;
  reader.widen(site, `${describe(reader, type)} depends on a type parameter, so it is an array`);
  parameterOf(reader, typeParameter).constraint = primitive("number");
  return referenceTo(array.declaration, [readType(reader, templateType, site)]);
}

/** For `Readonly<T>` and the like, which keep every member and its type: `T`. */
function copiedTypeOf({ checker }: Reader, type: ts.Type): ts.Type | undefined {
  const { declaration, constraintType } = mappedPartsOf(checker, type);
  const { nameType, questionToken, type: template } = declaration;
  const addsOptional = questionToken && questionToken.kind !== ts.SyntaxKind.MinusToken;
  const copies = !nameType && !addsOptional && template && ts.isIndexedAccessTypeNode(template);
  return copies && constraintType && constraintType.flags & ts.TypeFlags.Index
    ? (constraintType as ts.IndexType).type
    : undefined;
}
