/** Questions about mapped types over a type parameter. */
import ts from "#typescript";
import { mappedPartsOf } from "./internals.js";
import { isOpen, partsOfUnion } from "./questions.js";

/** A mapped type whose keys are not known yet. */
export function isOpenMapped(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isObject = type.flags & ts.TypeFlags.Object;
  if (!isObject || !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return false;
  const { constraintType } = mappedPartsOf(checker, type);
  return constraintType !== undefined && isOpen(constraintType);
}

/** For `Readonly<T>`, `Partial<T>` and the like, which keep every member and its type: `T`. */
export function copiedTypeOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const { declaration, constraintType } = mappedPartsOf(checker, type);
  const { nameType, typeParameter, type: template } = declaration;
  const copies =
    !nameType &&
    template &&
    ts.isIndexedAccessTypeNode(template) &&
    template.indexType.getText() === typeParameter.name.text;
  return copies && constraintType && constraintType.flags & ts.TypeFlags.Index
    ? (constraintType as ts.IndexType).type
    : undefined;
}

/** Mapping the keys of an array maps its elements, as in the result of `Promise.all`. */
export function mapsArray(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { declaration, constraintType } = mappedPartsOf(checker, type);
  if (declaration.nameType || !constraintType || !(constraintType.flags & ts.TypeFlags.Index))
    return false;
  const source = (constraintType as ts.IndexType).type.getConstraint();
  return (
    source !== undefined &&
    partsOfUnion(source).every((each) => checker.isArrayType(each) || checker.isTupleType(each))
  );
}

export function addsOptional(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { questionToken } = mappedPartsOf(checker, type).declaration;
  return questionToken !== undefined && questionToken.kind !== ts.SyntaxKind.MinusToken;
}

/** For a `Partial<T>` over a type parameter, alone or in a union: `T`. */
export function partialSourceOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const partial = partsOfUnion(type).find(
    (each) => isOpenMapped(checker, each) && addsOptional(checker, each),
  );
  return partial && copiedTypeOf(checker, partial);
}
