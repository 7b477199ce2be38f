import ts from "#typescript";
import { restTypeOf } from "./questions.js";

/**
 * Sorts overloads as TypeScript tries them: those with a literal parameter first, and then a merged
 * interface's later declarations. Overloads that accept too much in C++ go last: any lambda passes
 * for a type guard, and any arguments pass for `[...A, Last]`.
 */
export function inResolutionOrder(
  checker: ts.TypeChecker,
  signatures: readonly ts.Signature[],
): readonly ts.Signature[] {
  if (signatures.length < 2) return signatures;
  const ownerOf = ({ declaration }: ts.Signature): ts.InterfaceDeclaration | undefined => {
    const parent = declaration?.parent;
    return parent && ts.isInterfaceDeclaration(parent) ? parent : undefined;
  };
  const owners = [...new Set(signatures.map(ownerOf))];
  const isMerged = owners.every((owner) => owner && owner.name.text === owners[0]?.name.text);
  const rank = (signature: ts.Signature): number => {
    if (signature.declaration?.parameters.some(isTypeGuard) || endsAfterRest(checker, signature))
      return 1;
    const hasLiteral = signature.declaration?.parameters.some(
      (parameter) =>
        ts.isParameter(parameter) && parameter.type && ts.isLiteralTypeNode(parameter.type),
    );
    return hasLiteral ? -owners.length : isMerged ? -owners.indexOf(ownerOf(signature)) : 0;
  };
  return signatures.toSorted((a, b) => rank(a) - rank(b));
}

function isTypeGuard(parameter: ts.Node): boolean {
  const type = ts.isParameter(parameter) ? parameter.type : undefined;
  return type !== undefined && ts.isFunctionTypeNode(type) && ts.isTypePredicateNode(type.type);
}

function endsAfterRest(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const rest = restTypeOf(checker, signature);
  if (!rest || !checker.isTupleType(rest)) return false;
  const { elementFlags } = (rest as ts.TupleTypeReference).target;
  return elementFlags.slice(0, -1).some((flags) => flags & ts.ElementFlags.Variable);
}
