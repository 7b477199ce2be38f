import ts from "#typescript";
import type { Key, Member } from "../model/declarations.js";
import { isPrimitive, primitive, type Type } from "../model/types.js";
import { documentationOf } from "./documentation.js";
import { extendPath } from "./exports.js";
import { computedReadonlyOf, isTrue, keySymbolOf, uninstantiated } from "./internals.js";
import { type Reader, type Site, within } from "./reader.js";
import { readSignatures } from "./signatures.js";
import { hasModifier, isHidden } from "./syntax.js";
import { readType } from "./type.js";
import { partsOfUnion } from "./unions.js";

export function isVisible(symbol: ts.Symbol): boolean {
  return !isHidden(symbol.valueDeclaration);
}

export function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}

export function isSymbolKeyed(symbol: ts.Symbol): boolean {
  return (symbol.escapedName as string).startsWith("__@");
}

/** A name to show for a member; that of a symbol key says where the symbol is. */
export function memberName(member: ts.Symbol): string {
  return isSymbolKeyed(member) ? `[${keySymbolOf(member)?.name ?? "symbol"}]` : member.name;
}

/** Absent for a member that no program can reach. */
export function readMember(reader: Reader, symbol: ts.Symbol, outer: Site): Member | undefined {
  if (!isVisible(symbol)) return undefined;
  const key = readKey(reader, symbol);
  if (!key) {
    reader.widen(
      outer,
      `no module exports the symbol ${memberName(symbol)}, so that member is out of reach`,
    );
    return undefined;
  }
  const site = within({ ...outer, node: symbol.declarations?.[0] ?? outer.node }, key.name);
  return { key, ...readValue(reader, symbol, site) };
}

/** How a property, method, variable or function can be used. */
export function readValue(reader: Reader, symbol: ts.Symbol, site: Site): Omit<Member, "key"> {
  const { checker } = reader;
  const type = checker.getTypeOfSymbol(symbol);
  if (!isOptional(symbol) && isDeclaredAsFunction(symbol)) {
    const calls = readSignatures(reader, type.getCallSignatures(), site);
    if (calls.length > 0) return { calls, isOptional: false };
  }
  const read = voidAsUndefined(readType(reader, type, site));
  const accessors = symbol.flags & ts.SymbolFlags.Accessor;
  const hasSetter = accessors & ts.SymbolFlags.SetAccessor;
  const written = hasSetter ? readType(reader, writeTypeOf(checker, symbol), site) : read;
  return {
    read: hasSetter && !(accessors & ts.SymbolFlags.GetAccessor) ? undefined : read,
    write: isReadonly(symbol) ? undefined : written,
    calls: [],
    isOptional: isOptional(symbol),
    literals: literalsOf(type),
    documentation: documentationOf(symbol.declarations),
  };
}

/** A setter may take more than its getter gives. */
export function writeTypeOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type {
  const setter =
    symbol.flags & ts.SymbolFlags.SetAccessor && symbol.declarations?.find(ts.isSetAccessor);
  const written = setter ? checker.getTypeOfSymbolAtLocation(symbol, setter.name) : undefined;
  const differs = written && written !== checker.getTypeOfSymbol(uninstantiated(symbol));
  return differs ? written : checker.getTypeOfSymbol(symbol);
}

function voidAsUndefined(type: Type): Type {
  return isPrimitive(type, "void") ? primitive("undefined") : type;
}

function isDeclaredAsFunction({ flags, declarations }: ts.Symbol): boolean {
  if (flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function)) return true;
  // A mapped type, union or intersection turns a method into a property.
  return (
    declarations?.some((node) => ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) ??
    false
  );
}

export function isReadonly(symbol: ts.Symbol): boolean {
  const node = symbol.valueDeclaration;
  if (symbol.flags & ts.SymbolFlags.Variable && node && !ts.isParameter(node)) {
    return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Constant) !== 0;
  }
  const fixed = ts.SymbolFlags.EnumMember | ts.SymbolFlags.Prototype | ts.SymbolFlags.Class;
  if (symbol.flags & (fixed | ts.SymbolFlags.Enum | ts.SymbolFlags.Module | ts.SymbolFlags.Alias))
    return true;
  const computed = computedReadonlyOf(symbol);
  if (computed !== undefined) return computed;
  if (symbol.flags & ts.SymbolFlags.Accessor) {
    const setter = symbol.declarations?.find((each) => !ts.isGetAccessor(each));
    return setter === undefined || isHidden(setter);
  }
  return hasModifier(node, ts.ModifierFlags.Readonly);
}

function readKey(reader: Reader, member: ts.Symbol): Key | undefined {
  if (!isSymbolKeyed(member)) return { name: member.name };
  const key = keySymbolOf(member);
  const node = key?.valueDeclaration;
  if (!key || !node) return undefined;
  const owner = node.parent;
  if (ts.isInterfaceDeclaration(owner) && owner.name.text === "SymbolConstructor") {
    return { name: `Symbol_${key.name}`, symbol: { keys: ["Symbol", key.name] } };
  }
  reader.memoryOf(reader.units.unitOf(node));
  const holder =
    ts.isClassDeclaration(owner) && owner.name && reader.checker.getSymbolAtLocation(owner.name);
  const holderPath = holder ? reader.paths.of(holder) : undefined;
  const path = holderPath ? extendPath(holderPath, key.name) : reader.paths.of(key);
  return path && { name: `symbol_${key.name}`, symbol: path };
}

/** The values of a type that has only literal ones. */
export function literalsOf(type: ts.Type): (string | number | boolean)[] | undefined {
  if (type.flags & ts.TypeFlags.Boolean) return undefined;
  const literals: (string | number | boolean)[] = [];
  for (const member of partsOfUnion(type)) {
    if (member.isStringLiteral() || member.isNumberLiteral()) literals.push(member.value);
    else if (member.flags & ts.TypeFlags.BooleanLiteral) literals.push(isTrue(member));
    else return undefined;
  }
  return literals.sort();
}
