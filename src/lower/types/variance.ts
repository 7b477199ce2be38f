import type { ObjectDeclaration, Signature } from "../../model/declarations.js";
import {
  isPrimitive,
  someType,
  type Type,
  typeArgumentsOf,
  type TypeParameter,
} from "../../model/types.js";

type Variance = "+" | "-" | "=";

/**
 * A parameter is covariant where a type only hands out its values, and contravariant where it only
 * takes them in. A method takes a value in when it gives nothing back: `add(x)` does, `has(x)` does not.
 */
export function varianceOf(declaration: ObjectDeclaration): Variance[] {
  return declaration.typeParameters.map((parameter) => {
    const { gives, takes } = usesOf(declaration, parameter);
    return parameter.variance ?? (takes ? (gives ? "=" : "-") : "+");
  });
}

function usesOf(
  declaration: ObjectDeclaration,
  parameter: TypeParameter,
): { gives: boolean; takes: boolean } {
  const mentions = (type: Type | undefined): boolean =>
    type !== undefined &&
    someType(type, (part) => part.kind === "parameter" && part.parameter === parameter);
  let gives = false;
  let takes = false;
  const visitCall = (parameters: readonly Type[], result: Type, isSink: boolean): void => {
    gives ||= mentions(result) && !isSink;
    for (const type of parameters.filter(mentions)) {
      const isCallback = someType(type, ({ kind }) => kind === "function");
      if (isCallback) gives = true;
      else takes ||= isSink;
    }
  };
  const visitSignature = ({ parameters, result }: Signature, isCall: boolean): void =>
    visitCall(
      parameters.map(({ type }) => type),
      result,
      isCall ? !mentions(result) : givesNothing(result),
    );

  for (const { read, write, calls } of declaration.members) {
    if (read?.kind === "function") {
      visitCall(read.parameters, read.result, givesNothing(read.result));
    } else {
      gives ||= mentions(read);
      takes ||= mentions(write);
    }
    for (const signature of calls) visitSignature(signature, false);
  }
  for (const signature of declaration.calls) visitSignature(signature, true);
  for (const { key, value, isReadonly } of declaration.indexes) {
    gives ||= mentions(value) || mentions(key);
    takes ||= mentions(key) || (mentions(value) && !isReadonly);
  }
  for (const base of declaration.bases) {
    if (base.kind !== "reference" || base.declaration.kind !== "object") continue;
    const inherited = typeArgumentsOf(base).some(mentions) ? varianceOf(base.declaration) : [];
    typeArgumentsOf(base).forEach((argument, position) => {
      gives ||= mentions(argument) && inherited[position] !== "-";
      takes ||= mentions(argument) && inherited[position] !== "+";
    });
  }
  return { gives, takes };
}

function givesNothing(result: Type): boolean {
  return (
    isPrimitive(result, "void", "undefined") ||
    (result.kind === "parameter" && result.parameter.isThis)
  );
}
