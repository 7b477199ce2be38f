/** What a name means as a type. */
import ts from "#typescript";
import type { TypeMeaning } from "../../model/declarations.js";
import { isPrimitive, referenceTo, widened } from "../../model/types.js";
import { defaultInstanceOf } from "../checker/internals.js";
import { isComputed } from "../checker/syntax.js";
import { adoptName } from "../context/anonymous-names.js";
import { type Reader, siteAt, within } from "../context/reader.js";
import { objectFlags, openDeclaration, type Scope } from "../context/scope.js";
import { enumDeclarationOf } from "../members/enums.js";
import { readTypeParameters } from "../members/type-parameters.js";

export function readTypeMeaning(
  reader: Reader,
  symbol: ts.Symbol,
  scope: Scope,
): TypeMeaning | undefined {
  const { checker } = reader;
  if (symbol.flags & ts.SymbolFlags.Enum) {
    const declaration = enumDeclarationOf(reader, symbol);
    scope.unit.uses.add(declaration.unit);
    return { flavour: "enum", typeParameters: [], type: referenceTo(declaration) };
  }
  if (symbol.flags & objectFlags) {
    const type = reader.readType(checker.getDeclaredTypeOfSymbol(symbol), siteAt(scope.unit, []));
    const typeParameters = type.kind === "reference" ? type.declaration.typeParameters : [];
    return { flavour: "class", typeParameters, type };
  }
  const node = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!node) return undefined;
  const { site, reportItem } = openDeclaration(reader, [node], scope, symbol.name);
  const parameters = node.typeParameters?.map((each) => checker.getTypeAtLocation(each));
  const typeParameters = readTypeParameters(reader, parameters, site);
  const isIntrinsic = node.type.kind === ts.SyntaxKind.IntrinsicKeyword && parameters;
  const declared = isIntrinsic ? parameters[0] : undefined;
  const read = reader.readType(declared ?? checker.getDeclaredTypeOfSymbol(symbol), site);
  const type = isIntrinsic
    ? widened(read, "only the TypeScript compiler can compute it, so it is its argument")
    : read;
  adoptName(type, site);
  const hasDefaults =
    node.typeParameters?.every((each) => each.default) && isComputed(checker, node.type);
  const byDefault = hasDefaults
    ? reader.readType(
        defaultInstanceOf(checker, node),
        within({ ...site, isNeeded: false }, "default"),
      )
    : undefined;
  const withDefaults = byDefault && isPrimitive(byDefault, "any") ? undefined : byDefault;
  return { flavour: "alias", typeParameters, type, withDefaults, reportItem };
}
