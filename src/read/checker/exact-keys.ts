/** The keys of a mapped type. A wider type would not do here: it would add or lose members. */
import ts from "#typescript";
import { instantiationOf, mappedPartsOf } from "./internals.js";
import { isOpenMapped } from "./mapped-types.js";

const wholePrimitives =
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.ESSymbol |
  ts.TypeFlags.Undefined |
  ts.TypeFlags.Null;
const plainKeys =
  wholePrimitives | ts.TypeFlags.StringLiteral | ts.TypeFlags.TypeParameter | ts.TypeFlags.Never;

/** Whether C++ finds the same strings in `type` as TypeScript does. */
export function hasExactKeys(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isExact = (part: ts.Type): boolean => hasExactKeys(checker, part);
  if (type.flags & plainKeys) return true;
  if (type.isUnion()) return type.types.every(isExact);
  if (type.isIntersection()) {
    const [keys, ...others] = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.String));
    return keys !== undefined && others.length === 0 && isExact(keys);
  }
  if (type.flags & ts.TypeFlags.Substitution)
    return isExact((type as ts.SubstitutionType).baseType);
  if (type.flags & ts.TypeFlags.Index) return !isOpenMapped(checker, (type as ts.IndexType).type);
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    if (!isOpenMapped(checker, objectType)) return true;
    // `{ [K in keyof T]: T[K] extends string ? K : never }[keyof T]` selects keys.
    const value = mappedPartsOf(checker, objectType).declaration.type;
    return value !== undefined && isExact(checker.getTypeFromTypeNode(value)) && isExact(indexType);
  }
  return (type.flags & ts.TypeFlags.Conditional) !== 0 && isExactCondition(checker, type);
}

function isExactCondition(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { node } = (type as ts.ConditionalType).root;
  const instance = instantiationOf(type);
  if (asksForConstant(node.extendsType) || (!instance && "mapper" in type && type.mapper))
    return false;
  // A conditional type in a branch would be widened when the branch is read.
  const branches = [node.trueType, node.falseType].map((each) => checker.getTypeFromTypeNode(each));
  if (branches.some(({ flags }) => flags & ts.TypeFlags.Conditional)) return false;
  return [...branches, ...(instance?.typeArguments ?? [])].every((each) =>
    hasExactKeys(checker, each),
  );
}

/**
 * Whether a pattern has a boolean, number or template literal. C++ knows only the primitive type of
 * those, so it cannot choose a branch.
 */
export function asksForConstant(node: ts.Node): boolean {
  if (ts.isTemplateLiteralTypeNode(node)) return true;
  if (ts.isPropertySignature(node) && ts.isComputedPropertyName(node.name)) return false;
  if (!ts.isLiteralTypeNode(node)) return ts.forEachChild(node, asksForConstant) ?? false;
  return !ts.isStringLiteralLike(node.literal) && node.literal.kind !== ts.SyntaxKind.NullKeyword;
}
