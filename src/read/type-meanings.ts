/** What a name means as a type. */
import ts from "#typescript";
import type { TypeMeaning } from "../model/declarations.js";
import { anyType, referenceTo } from "../model/types.js";
import { adoptName } from "./anonymous-names.js";
import { enumDeclarationOf } from "./enums.js";
import { defaultInstanceOf } from "./internals.js";
import { type Reader, siteAt, within } from "./reader.js";
import { accountAt, objectFlags, type Scope, siteOf } from "./scope.js";
import { isComputed } from "./syntax.js";
import { readType } from "./type.js";
import { readTypeParameters } from "./type-parameters.js";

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
    const type = readType(
      reader,
      checker.getDeclaredTypeOfSymbol(symbol),
      siteAt(scope.unit, [], {}),
    );
    const typeParameters = type.kind === "reference" ? type.declaration.typeParameters : [];
    return { flavour: "class", typeParameters, type };
  }
  const node = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!node) return undefined;
  const site = siteOf(reader, [node], scope, symbol.name);
  const parameters = node.typeParameters?.map((each) => checker.getTypeAtLocation(each));
  const typeParameters = readTypeParameters(reader, parameters, site);
  const isIntrinsic = node.type.kind === ts.SyntaxKind.IntrinsicKeyword && parameters;
  if (isIntrinsic)
    reader.widen(site, "only the TypeScript compiler can compute it, so it is its argument");
  const declared = isIntrinsic ? parameters[0] : undefined;
  const type = readType(reader, declared ?? checker.getDeclaredTypeOfSymbol(symbol), site);
  adoptName(type, site);
  const hasDefaults =
    node.typeParameters?.every((each) => each.default) && isComputed(checker, node.type);
  const byDefault = hasDefaults
    ? readType(
        reader,
        defaultInstanceOf(checker, node),
        within({ ...site, debtor: {}, isNeeded: false }, "default"),
      )
    : undefined;
  const withDefaults = byDefault === anyType ? undefined : byDefault;
  return { flavour: "alias", typeParameters, type, withDefaults, account: accountAt(site) };
}
