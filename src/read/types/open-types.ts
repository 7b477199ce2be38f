/** Types that the checker cannot resolve, because they depend on a type parameter. */
import ts from "#typescript";
import { anyType, type OperatorName, primitive, type Type, widened } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { isOpenMapped } from "../checker/mapped-types.js";
import type { Reader, Site } from "../context/reader.js";
import { readTypeParameterUse } from "../members/type-parameters.js";
import { filteredTypeOf, readConditional } from "./conditional-types.js";

export function readOpenType(reader: Reader, type: ts.Type, site: Site): Type {
  const operator = (name: OperatorName, ...operands: ts.Type[]): Type => ({
    kind: "operator",
    name,
    operands: operands.map((operand) => reader.readType(operand, site)),
  });
  if (type.flags & ts.TypeFlags.TypeParameter) return readTypeParameterUse(reader, type, site);
  if (type.flags & ts.TypeFlags.Substitution) {
    return reader.readType((type as ts.SubstitutionType).baseType, site);
  }
  if (type.flags & ts.TypeFlags.Index) {
    const operand = (type as ts.IndexType).type;
    if (!isOpenMapped(reader.checker, operand)) return operator("keyof", operand);
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    if (!isOpenMapped(reader.checker, objectType)) return operator("at", objectType, indexType);
  }
  if (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping)) {
    return widened(
      primitive("string"),
      `the pattern ${describe(reader.checker, type)} is not checked, so it is string`,
    );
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

export function fallBack(reader: Reader, type: ts.Type, to: ts.Type | undefined, site: Site): Type {
  const isKnown = to && to !== type && !(to.flags & (ts.TypeFlags.Never | ts.TypeFlags.Unknown));
  const outcome = isKnown ? "its constraint" : "any";
  return widened(
    isKnown ? reader.readType(to, site) : anyType,
    `${describe(reader.checker, type)} depends on a type parameter, so it is ${outcome}`,
  );
}
