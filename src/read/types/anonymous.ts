/** Declarations for the types that C++ has to name and TypeScript does not. */
import ts from "#typescript";
import { emptyObject, type RecursiveDeclaration } from "../../model/declarations.js";
import { anyType, primitive, referenceTo, type Type } from "../../model/types.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { distinctionOf, siteOfAlias } from "../context/anonymous-names.js";
import { countWithinBounds, cut, deepestComputation } from "../context/bounds.js";
import { type Reader, type Site, siteAt } from "../context/reader.js";
import { fillObject } from "../members/object.js";

export function readLiterals(reader: Reader, texts: readonly string[], site: Site): Type {
  const values = [...new Set(texts)].sort();
  const key = JSON.stringify(values);
  const { literals } = reader.stateOf(site.unit);
  let type = literals.get(key);
  if (!type) {
    const declaration = {
      kind: "literals",
      ...anonymousAt(site, values.join(" ")),
      values,
    } as const;
    site.unit.declarations.push(declaration);
    literals.set(key, (type = referenceTo(declaration)));
  }
  return type;
}

export function readRecursive(
  reader: Reader,
  type: ts.Type,
  outer: Site,
  readBody: (site: Site) => Type,
): Type {
  const foreign = readInOwnUnit(reader, type, outer);
  if (foreign) return foreign;
  const site = {
    ...siteOfAlias(reader, type, outer),
    enclosing: [],
    depth: outer.depth + 1,
    isNeeded: false,
  };
  if (outer.depth >= deepestComputation) return cut(type);
  const declaration: RecursiveDeclaration = {
    kind: "recursive",
    ...anonymousAt(site, "recursive"),
    type: anyType,
  };
  site.unit.declarations.push(declaration);
  reader.later(site.unit, () => {
    declaration.type = readBody(site);
  });
  return referenceTo(declaration);
}

export function readAnonymousObject(reader: Reader, type: ts.Type, outer: Site): Type {
  const foreign = readInOwnUnit(reader, type, outer);
  if (foreign) return foreign;
  const written = writtenNodeOf(type);
  if (!written && !countWithinBounds(reader, type, outer)) return cut(type);
  const { checker } = reader;
  if (type.isIntersection() && checker.isTypeAssignableTo(type, checker.getNeverType()))
    return primitive("never");

  const name = written && qualifiedNameOf(written);
  const named = name?.length ? { ...outer, name, node: written } : siteOfAlias(reader, type, outer);
  const site = { ...named, enclosing: [], depth: written ? 0 : outer.depth + 1 };
  const declaration = emptyObject(anonymousAt(site, distinctionOf(reader, type.getProperties())));
  site.unit.declarations.push(declaration);
  // An alias of a type literal is a declaration in its own right, with a report item for each member.
  const isDeclared = written?.parent !== undefined && ts.isTypeAliasDeclaration(written.parent);
  reader.later(site.unit, () => {
    fillObject(reader, declaration, type, site, isDeclared);
  });
  return referenceTo(declaration);
}

function anonymousAt({ unit, name }: Site, distinction: string) {
  return { unit, name, distinction, isAnonymous: true, typeParameters: [] } as const;
}

/** The node of a type that is written out in the source. An instance of a generic type has none. */
function writtenNodeOf(type: ts.Type): ts.Node | undefined {
  if (!(type.flags & ts.TypeFlags.Object)) return undefined;
  const isInstance = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Instantiated;
  return isInstance ? undefined : type.symbol?.declarations?.[0];
}

/** Reads a type in the unit that declares it, so that all its users get the same C++ type. */
function readInOwnUnit(reader: Reader, type: ts.Type, site: Site): Type | undefined {
  const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol?.declarations?.[0];
  const node = alias ?? writtenNodeOf(type);
  const unit = node && reader.units.unitOf(node);
  if (!node || !unit || unit === site.unit) return undefined;
  site.unit.uses.add(unit);
  const name = qualifiedNameOf(node);
  return reader.readType(type, siteAt(unit, name.length ? name : ["module"], node));
}
