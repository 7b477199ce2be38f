/** What a name means as a value. */
import ts from "#typescript";
import { amended } from "../../model/collections.js";
import type { Entry, Signature, ValueMeaning, ValuePath } from "../../model/declarations.js";
import { anyType } from "../../model/types.js";
import { extendPath } from "../checker/exports.js";
import { isVisible, memberName } from "../checker/questions.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { openDeclaration, type Scope } from "../context/scope.js";
import { dropMember, readMember, readValue } from "../members/members.js";
import { readConstructs } from "../members/signatures.js";

export function dynamicValue(path: ValuePath): ValueMeaning {
  return { path, read: anyType, calls: [], constructs: [], isOptional: false };
}

export function readValueMeaning(
  reader: Reader,
  symbol: ts.Symbol,
  path: ValuePath,
  scope: Scope,
): ValueMeaning {
  const nodes = (symbol.declarations ?? []).filter(
    (node) =>
      !ts.isModuleDeclaration(node) &&
      !ts.isInterfaceDeclaration(node) &&
      !ts.isTypeAliasDeclaration(node),
  );
  const { site, reportItem } = openDeclaration(reader, nodes, scope, path.keys.at(-1) ?? "default");
  const value = readValue(reader, symbol, site);
  // An ES module's exports cannot be assigned from outside.
  const isFixed = path.module !== undefined && path.keys.length <= (path.module.isAssigned ? 0 : 1);
  const constructs = constructsOf(reader, symbol, site);
  return amended<ValueMeaning>(
    { path, reportItem, constructs, ...value },
    isFixed ? { write: undefined } : {},
  );
}

/** A value that holds a class can be constructed as one. */
function constructsOf(reader: Reader, symbol: ts.Symbol, site: Site): Signature[] {
  const type = reader.checker.getTypeOfSymbol(symbol);
  const constructs = type.isUnion() ? [] : readConstructs(reader, type, site);
  return constructs.filter(({ isAbstract }) => !isAbstract);
}

/** A value's properties as entries, except for exports that `known` already has. */
export function readProperties(
  reader: Reader,
  type: ts.Type,
  path: ValuePath,
  outer: Site,
  known: readonly Entry[],
): Entry[] {
  const taken = new Set(
    known.filter(({ type, value }) => value ?? type?.flavour !== "alias").map(({ name }) => name),
  );
  const exported = ts.SymbolFlags.ModuleMember | ts.SymbolFlags.Alias;
  return type.getProperties().flatMap((symbol): Entry[] => {
    if (!isVisible(symbol) || (symbol.flags & exported && taken.has(symbol.name))) return [];
    // An inherited static is reported under the class that declares it.
    const owner = symbol.declarations?.[0]?.parent;
    const name = [
      ...(owner && ts.isClassDeclaration(owner) ? qualifiedNameOf(owner) : outer.name),
      memberName(symbol),
    ];
    const reportItem = symbol.declarations?.length
      ? reader.report.open(name, symbol.declarations)
      : undefined;
    const member = readMember(reader, symbol, outer);
    if (!member) return [{ name: memberName(symbol), dropped: dropMember(reader, name, symbol) }];
    const { key, ...value } = member;
    const place = key.symbol ? { path, symbol: key.symbol } : { path: extendPath(path, key.name) };
    const constructs = constructsOf(reader, symbol, within(outer, key.name));
    return [{ name: key.name, value: { constructs, reportItem, ...value, ...place } }];
  });
}
