import ts from "#typescript";
import { anyType, type Type, type TypeParameter, widened } from "../../model/types.js";
import { declaredConstraintOf, type Instantiation, isThisType } from "../checker/internals.js";
import { hasModifier } from "../checker/syntax.js";
import { type Reader, type Site, within } from "../context/reader.js";

/** The buffer parameter of typed arrays and views, which C++ leaves out. */
export function isBufferParameter(reader: Reader, type: ts.Type): boolean {
  const node = type.symbol?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  if (!node || !ts.isTypeReferenceNode(node)) return false;
  const buffer = reader.librarySymbol("ArrayBufferLike");
  return buffer !== undefined && reader.checker.getSymbolAtLocation(node.typeName) === buffer;
}

export function parameterOf(reader: Reader, type: ts.Type): TypeParameter {
  let parameter = reader.parameters.get(type);
  if (!parameter) {
    const isThis = isThisType(type);
    const node = type.symbol?.declarations?.find(ts.isTypeParameterDeclaration);
    const name = isThis ? "This" : (type.symbol?.name ?? "T");
    parameter = { name, isThis, variance: isThis ? undefined : varianceOf(node) };
    reader.parameters.set(type, parameter);
  }
  return parameter;
}

function varianceOf(node: ts.Declaration | undefined): TypeParameter["variance"] {
  const isOut = hasModifier(node, ts.ModifierFlags.Out);
  if (hasModifier(node, ts.ModifierFlags.In)) return isOut ? "=" : "-";
  return isOut ? "+" : undefined;
}

export function readTypeParameterUse(reader: Reader, type: ts.Type, site: Site): Type {
  if (isBufferParameter(reader, type)) {
    const constraint = type.getConstraint();
    const read = constraint ? reader.readType(constraint, site) : anyType;
    return widened(
      read,
      `the kind of buffer ${type.symbol.name} is not tracked, so it is any buffer`,
    );
  }
  const parameter = parameterOf(reader, type);
  if (parameter.isThis) {
    const owner = reader.checker.getDeclaredTypeOfSymbol(type.symbol);
    parameter.constraint ??= reader.readType(owner, { ...site, enclosing: [] });
  }
  return { kind: "parameter", parameter };
}

export function readTypeArguments(
  reader: Reader,
  { parameters, typeArguments }: Instantiation,
  site: Site,
): Map<TypeParameter, Type> {
  return new Map(
    parameters.map((parameter, position) => [
      parameterOf(reader, parameter),
      reader.readType(typeArguments[position] ?? parameter, site),
    ]),
  );
}

export function keptParameters(reader: Reader, types: readonly ts.Type[] = []): ts.Type[] {
  return types.filter((type) => !isBufferParameter(reader, type));
}

/** Reads the constraints and defaults. */
export function readTypeParameters(
  reader: Reader,
  types: readonly ts.TypeParameter[] | undefined,
  site: Site,
): TypeParameter[] {
  return keptParameters(reader, types).map((type) => {
    const parameter = parameterOf(reader, type);
    const read = (bound: ts.Type | undefined): Type | undefined =>
      bound && reader.readType(bound, within(site, parameter.name));
    const constraint = read(declaredConstraintOf(type));
    const fallback = read(type.getDefault());
    parameter.constraint ??= constraint;
    parameter.default ??= fallback;
    return parameter;
  });
}
