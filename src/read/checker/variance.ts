import ts from "#typescript";
import type { Variance } from "../../model/types.js";
import { instantiate, isThisType } from "./internals.js";

/**
 * How TypeScript lets a class or interface convert when this type parameter's argument does. Absent
 * for the type parameter of anything else.
 */
export function checkedVarianceOf(
  checker: ts.TypeChecker,
  parameter: ts.Type,
): Variance | undefined {
  const owner = parameter.symbol?.declarations?.find(ts.isTypeParameterDeclaration)?.parent;
  if (!owner || isThisType(parameter)) return undefined;
  if (!ts.isInterfaceDeclaration(owner) && !ts.isClassDeclaration(owner)) return undefined;
  const generic = checker.getTypeAtLocation(owner);
  const withArgument = (argument: ts.Type): ts.Type =>
    instantiate(checker, generic, (each) => (each === parameter ? argument : each));
  // Every type parameter is narrower than `unknown`, and unlike a concrete type it stays opaque.
  const [narrow, wide] = [generic, withArgument(checker.getUnknownType())];
  const isCovariant = checker.isTypeAssignableTo(narrow, wide);
  if (checker.isTypeAssignableTo(wide, narrow)) return isCovariant ? "*" : "-";
  return isCovariant ? "+" : "=";
}
