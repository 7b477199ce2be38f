import ts from "#typescript";
import { emptyObject } from "../../model/declarations.js";
import { isPrimitive, type Type, unionOf } from "../../model/types.js";
import { siteOfAlias } from "../context/anonymous-names.js";
import { cut, hasTooManyIntersections } from "../context/bounds.js";
import type { Reader, Site } from "../context/reader.js";
import { readMember } from "../members/members.js";
import { readLiterals } from "./anonymous.js";

/** On a union of more types than this, `->` reaches only the members of their common bases. */
const mostTypesWithCommonMembers = 64;

/**
 * Common members can mention new unions without end, as `entries()` of `number[] | string[]` does.
 */
const deepestCommonMembers = 2;

/** If each type has more members than this, only required properties are merged, to save time. */
const mostCommonMembers = 100;

const nullish = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void;

function isText(type: ts.Type): type is ts.StringLiteralType {
  return type.isStringLiteral() && !(type.flags & ts.TypeFlags.EnumLike);
}

function isBooleanLiteral({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.BooleanLiteral) !== 0;
}

export function readUnion(reader: Reader, type: ts.UnionType, outer: Site): Type {
  if (hasTooManyIntersections(reader, type, outer)) return cut(type);
  const site = siteOfAlias(reader, type, outer);
  // The checker splits `boolean` into `true | false`, each of which alone would be widened.
  const hasBoolean = type.types.filter(isBooleanLiteral).length > 1;
  const others = type.types
    .filter((each) => !isText(each))
    .map((each) => (hasBoolean && isBooleanLiteral(each) ? reader.checker.getBooleanType() : each))
    .map((each) => reader.readType(each, site));
  const texts = type.types.filter(isText).map(({ value }) => value);
  const needsTexts = texts.length > 0 && !others.some((each) => isPrimitive(each, "string"));
  const union = unionOf([...(needsTexts ? [readLiterals(reader, texts, site)] : []), ...others]);
  readUnionMembers(reader, type, site);
  return union;
}

function readUnionMembers(reader: Reader, union: ts.UnionType, outer: Site): void {
  const commonDepth = (outer.commonDepth ?? 0) + 1;
  if (commonDepth > deepestCommonMembers) return;
  const types = union.types.filter(({ flags }) => !(flags & nullish));
  const withMembers = ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.String;
  if (types.length < 2 || types.length > mostTypesWithCommonMembers) return;
  if (!types.every(({ flags }) => flags & withMembers)) return;
  const present =
    types.length < union.types.length ? reader.checker.getNonNullableType(union) : union;
  const { unions } = reader.stateOf(outer.unit);
  if (unions.has(present)) return;
  unions.add(present);

  const site = {
    ...outer,
    enclosing: [],
    depth: outer.depth + 1,
    isNeeded: false,
    commonDepth,
  };
  reader.later(site.unit, () => {
    const { checker } = reader;
    const candidates = types
      .map((each) => checker.getApparentType(each).getProperties())
      .reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
    const isSmall = candidates.length <= mostCommonMembers;
    const members = candidates
      .filter(
        (property) =>
          isSmall || !(property.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Optional)),
      )
      .filter((property) => needsOwnDeclaration(reader, property, types))
      .flatMap(({ name }) => checker.getPropertyOfType(present, name) ?? [])
      .flatMap((property) => readMember(reader, property, site) ?? [])
      .filter(({ key }) => !key.symbol)
      .map((member) => ({ ...member, write: undefined }));
    if (members.length === 0) return;
    const name = [...site.name.slice(0, -1), `${site.name.at(-1) ?? ""}_common`];
    const distinction = members.map(({ key }) => key.name).join();
    const base = { unit: site.unit, name, distinction, isAnonymous: true, typeParameters: [] };
    const declaration = { ...emptyObject(base), members };
    const read = unionOf(types.map((each) => reader.readType(each, site)));
    site.unit.unionMembers.push({ union: read, declaration });
  });
}

/**
 * Whether the union must declare this member. A member of a common base is inherited, and methods
 * with overloads, type parameters or callbacks are left out.
 */
function needsOwnDeclaration(
  reader: Reader,
  property: ts.Symbol,
  types: readonly ts.Type[],
): boolean {
  const { checker } = reader;
  const each = types.map((type) =>
    checker.getPropertyOfType(checker.getApparentType(type), property.name),
  );
  const first = each[0]?.declarations?.[0];
  const owner = first?.parent;
  const isInherited =
    owner !== undefined &&
    (ts.isInterfaceDeclaration(owner) || ts.isClassDeclaration(owner)) &&
    !owner.typeParameters &&
    each.every((symbol) => symbol?.declarations?.[0] === first) &&
    types.every((type) => !isMapped(type));
  if (isInherited) return false;
  return each.every((symbol) => {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Method)) return symbol !== undefined;
    const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const takesFunction = signatures[0]?.parameters.some(
      (parameter) => checker.getTypeOfSymbol(parameter).getCallSignatures().length > 0,
    );
    return signatures.length === 1 && !signatures[0]?.typeParameters && !takesFunction;
  });
}

function isMapped(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isMapped);
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
}
