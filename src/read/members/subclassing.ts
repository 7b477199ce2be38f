/** What a class shows only to its subclasses. */
import ts from "#typescript";
import type { Member, Signature, Subclassing } from "../../model/declarations.js";
import { baseTypesOf, declaredMembersOf } from "../checker/inheritance.js";
import { isSymbolKeyed, memberName } from "../checker/questions.js";
import { hasModifier } from "../checker/syntax.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readValue } from "./members.js";
import { readSignature } from "./signatures.js";

/** Absent for a class that shows subclasses nothing more than it shows everyone. */
export function readSubclassing(
  reader: Reader,
  type: ts.InterfaceType,
  site: Site,
): Subclassing | undefined {
  if (!(type.symbol.flags & ts.SymbolFlags.Class)) return undefined;
  const members = readProtectedMembers(reader, type, site);
  const constructs = readProtectedConstructs(reader, type, site);
  const abstractKeys = type
    .getProperties()
    .filter(({ valueDeclaration }) => hasModifier(valueDeclaration, ts.ModifierFlags.Abstract))
    .map((each) => (isSymbolKeyed(each) ? `Symbol_${memberName(each).slice(1, -1)}` : each.name));
  const isEmpty = members.length + constructs.length + abstractKeys.length === 0;
  return isEmpty ? undefined : { members, constructs, abstractKeys };
}

function isProtected(node: ts.Declaration | undefined): boolean {
  return hasModifier(node, ts.ModifierFlags.Protected);
}

function readProtectedMembers(reader: Reader, type: ts.InterfaceType, site: Site): Member[] {
  if (!type.getProperties().some((each) => isProtected(each.valueDeclaration))) return [];
  return declaredMembersOf(reader.checker, type, baseTypesOf(reader.checker, type))
    .filter(({ symbol }) => isProtected(symbol.valueDeclaration) && !isSymbolKeyed(symbol))
    .map(({ symbol }) => {
      const place = within({ ...site, node: symbol.valueDeclaration ?? site.node }, symbol.name);
      return { key: { name: symbol.name }, ...readValue(reader, symbol, place) };
    });
}

function readProtectedConstructs(reader: Reader, type: ts.InterfaceType, site: Site): Signature[] {
  return reader.checker
    .getTypeOfSymbol(type.symbol)
    .getConstructSignatures()
    .filter(({ declaration }) => isProtected(declaration))
    .map((signature) => readSignature(reader, signature, site));
}
