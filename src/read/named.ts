/** Classes and interfaces. */
import path from "node:path";
import ts from "#typescript";
import { emptyObject, type ObjectDeclaration, type Unit } from "../model/declarations.js";
import { referenceTo, type Type } from "../model/types.js";
import { readStatics } from "./entries.js";
import { fillObject } from "./object.js";
import { type Reader, type Site, siteAt } from "./reader.js";
import { qualifiedNameOf } from "./syntax.js";
import { readType } from "./type.js";
import {
  isBufferParameter,
  keptParameters,
  parameterOf,
  readTypeParameters,
} from "./type-parameters.js";

export function readNamedReference(reader: Reader, type: ts.ObjectType, site: Site): Type {
  const isReference = type.objectFlags & ts.ObjectFlags.Reference;
  const target = (isReference ? (type as ts.TypeReference).target : type) as ts.InterfaceType;
  const declaration = declarationOf(reader, target);
  site.unit.uses.add(declaration.unit);
  const given = isReference ? reader.checker.getTypeArguments(type as ts.TypeReference) : [];
  const typeArguments = (target.typeParameters ?? []).flatMap((parameter, position) =>
    isBufferParameter(reader, parameter)
      ? []
      : readType(reader, given[position] ?? parameter, site),
  );
  return referenceTo(declaration, typeArguments);
}

/** What every named declaration starts from. Reaching its unit may have made it already. */
export function identityOf(
  reader: Reader,
  symbol: ts.Symbol,
  nodes: readonly ts.Node[],
): { unit: Unit; name: string[]; distinction: string; isAnonymous: false } {
  const unit = reader.units.ownerOf(symbol) ?? reader.units.es;
  reader.memoryOf(unit);
  const [node] = nodes;
  const name = node ? qualifiedNameOf(node) : [];
  const file = path.posix.parse(node?.getSourceFile().fileName ?? "");
  const base = file.base.split(".")[0] ?? "";
  const distinction =
    base === "index" && unit.kind === "package" ? path.posix.basename(file.dir) : base;
  return { unit, name: name.length ? name : [symbol.name], distinction, isAnonymous: false };
}

function declarationOf(reader: Reader, type: ts.InterfaceType): ObjectDeclaration {
  const symbol = reader.checker.getMergedSymbol(type.symbol);
  const nodes = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node),
  );
  const identity = identityOf(reader, symbol, nodes);
  const known = reader.named.get(symbol);
  if (known?.kind === "object") return known;

  const { unit, name } = identity;
  const parameters = keptParameters(reader, type.typeParameters);
  const typeParameters = parameters.map((parameter) => parameterOf(reader, parameter));
  const declaration = emptyObject({ ...identity, typeParameters });
  const account = reader.accounts.open(name, nodes);
  declaration.account = account;
  declaration.isClass = isClassLike(reader, type);
  reader.named.set(symbol, declaration);
  unit.declarations.push(declaration);
  reader.later(unit, () => {
    const site = siteAt(unit, name, account, nodes[0]);
    readTypeParameters(reader, type.typeParameters, site);
    fillObject(reader, declaration, type, site, true);
    readStatics(reader, declaration, symbol, site);
  });
  return declaration;
}

/** A class, or an interface with a constructor of its name. */
export function isClassLike({ checker }: Reader, type: ts.Type): boolean {
  const { symbol } = type;
  if (!symbol || !((type as ts.ObjectType).objectFlags & namedFlags)) return false;
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  if (!(symbol.flags & ts.SymbolFlags.Variable)) return false;
  const value = checker.getTypeOfSymbol(symbol);
  return value.getConstructSignatures().length > 0 || value.getProperty("prototype") !== undefined;
}

const namedFlags = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference;
