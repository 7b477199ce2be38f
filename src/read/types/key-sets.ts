/** The keys of a mapped type. A wider type would not do here: it would add or lose members. */
import ts from "#typescript";
import { type Type, unionOf } from "../../model/types.js";
import { instantiationOf, mappedPartsOf } from "../checker/internals.js";
import { isOpenMapped } from "../checker/mapped-types.js";
import type { Reader, Site } from "../context/reader.js";
import { asksForConstant, conditionalTemplateOf } from "./conditional-types.js";
import { parameterOf } from "../members/type-parameters.js";

const wholePrimitives = ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.ESSymbol;
const plainKeys =
  wholePrimitives | ts.TypeFlags.StringLiteral | ts.TypeFlags.TypeParameter | ts.TypeFlags.Never;

const computedKeys = ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess;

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
  // A branch is read as any other type is, and that widens a further condition.
  const branches = [node.trueType, node.falseType].map((each) => checker.getTypeFromTypeNode(each));
  if (branches.some(({ flags }) => flags & ts.TypeFlags.Conditional)) return false;
  return [...branches, ...(instance?.typeArguments ?? [])].every((each) =>
    hasExactKeys(checker, each),
  );
}

/** Elsewhere `Exclude<keyof T, K>` is widened to `keyof T`. Here the runtime decides it. */
export function readKeys(reader: Reader, type: ts.Type, site: Site): Type {
  if (type.isUnion() && type.types.some(({ flags }) => flags & computedKeys)) {
    return unionOf(type.types.map((each) => readKeys(reader, each, site)));
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    const operands = [reader.readType(objectType, site), readKeys(reader, indexType, site)];
    return { kind: "operator", name: "at", operands };
  }
  const [keys] = type.isIntersection()
    ? type.types.filter(({ flags }) => flags & computedKeys)
    : [type];
  if (keys && keys !== type) return readKeys(reader, keys, site);
  if (!keys || !isConditional(keys)) return reader.readType(type, site);
  const template = conditionalTemplateOf(reader, keys.root);
  site.unit.uses.add(template.declaration.unit);
  const { parameters = [], typeArguments = [] } = instantiationOf(keys) ?? {};
  const given = parameters.map(
    (parameter, position) =>
      [
        parameterOf(reader, parameter),
        readKeys(reader, typeArguments[position] ?? parameter, site),
      ] as const,
  );
  return { ...template, typeArguments: new Map(given) };
}

function isConditional(type: ts.Type): type is ts.ConditionalType {
  return (type.flags & ts.TypeFlags.Conditional) !== 0;
}
