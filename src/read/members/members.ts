import ts from "#typescript";
import type { Key, Member, ReportItem, Signature } from "../../model/declarations.js";
import { isPrimitive, primitive, type Type } from "../../model/types.js";
import { documentationWithSignature } from "../checker/documentation.js";
import { extendPath } from "../checker/exports.js";
import { keySymbolOf } from "../checker/internals.js";
import {
  isOpen,
  isOptional,
  isReadonly,
  isSymbolKeyed,
  isVisible,
  literalsOf,
  memberName,
  partsOfUnion,
  writeTypeOf,
} from "../checker/questions.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readSignatures } from "./signatures.js";

/** Absent for a member that no program can reach. */
export function readMember(reader: Reader, symbol: ts.Symbol, outer: Site): Member | undefined {
  if (!isVisible(symbol)) return undefined;
  const key = readKey(reader, symbol);
  if (!key) return undefined;
  const site = within(outer, key.name, symbol.declarations?.[0]);
  return { key, ...readValue(reader, symbol, site) };
}

/** Tells the report of a public member for which `readMember` gave nothing. */
export function dropMember(
  reader: Reader,
  name: readonly string[],
  symbol: ts.Symbol,
): ReportItem | undefined {
  const reason = `no module exports the symbol ${memberName(symbol)}, so the member is out of reach`;
  return symbol.declarations?.length
    ? reader.report.drop(name, symbol.declarations, reason)
    : undefined;
}

/** How a property, method, variable or function can be used. */
export function readValue(reader: Reader, symbol: ts.Symbol, site: Site): Omit<Member, "key"> {
  const { checker } = reader;
  const type = checker.getTypeOfSymbol(symbol);
  if (!isOptional(symbol) && isDeclaredAsFunction(symbol)) {
    const calls = readSignatures(reader, type.getCallSignatures(), site);
    if (calls.length > 0) return { calls, isOptional: false };
  }
  const read = voidAsUndefined(reader.readType(type, site));
  const accessors = symbol.flags & ts.SymbolFlags.Accessor;
  const hasSetter = accessors & ts.SymbolFlags.SetAccessor;
  const written = hasSetter ? reader.readType(writeTypeOf(checker, symbol), site) : read;
  const isReadable = !hasSetter || accessors & ts.SymbolFlags.GetAccessor;
  return {
    read: isReadable ? read : undefined,
    write: isReadonly(symbol) ? undefined : written,
    calls: isReadable ? readCallsOfValue(reader, symbol, type, site) : [],
    isOptional: isOptional(symbol),
    literals: literalsOf(type),
    documentation: documentationWithSignature(symbol.declarations),
  };
}

const neverCallable =
  ts.TypeFlags.Undefined |
  ts.TypeFlags.Null |
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.Literal;

/**
 * The signatures by which an optional method, or a value that is a function, is called in one step.
 * They repeat its type, so the report does not count them again.
 */
function readCallsOfValue(
  reader: Reader,
  symbol: ts.Symbol,
  type: ts.Type,
  site: Site,
): Signature[] {
  // Signatures bring in more types, so deep inside computed types a call stays `x->f()(args)`.
  if (site.depth > 1 || site.commonDepth !== undefined || isOpen(type)) return [];
  const isMethod = isOptional(symbol) && isDeclaredAsFunction(symbol);
  const callee = isMethod ? type.getNonNullableType() : type;
  // The checker would first resolve every member of each intersection in the union.
  if (partsOfUnion(callee).some(({ flags }) => flags & neverCallable)) return [];
  return readSignatures(reader, callee.getCallSignatures(), site);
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

function readKey(reader: Reader, member: ts.Symbol): Key | undefined {
  if (!isSymbolKeyed(member)) return { name: member.name };
  const key = keySymbolOf(member);
  const node = key?.valueDeclaration;
  if (!key || !node) return undefined;
  const owner = node.parent;
  if (ts.isInterfaceDeclaration(owner) && owner.name.text === "SymbolConstructor") {
    return { name: `Symbol_${key.name}`, symbol: { keys: ["Symbol", key.name] } };
  }
  reader.stateOf(reader.units.unitOf(node));
  const holder =
    ts.isClassDeclaration(owner) && owner.name && reader.checker.getSymbolAtLocation(owner.name);
  const holderPath = holder ? reader.paths.of(holder) : undefined;
  const path = holderPath ? extendPath(holderPath, key.name) : reader.paths.of(key);
  return path && { name: `symbol_${key.name}`, symbol: path };
}
