/** The fields of an object literal. */
import ts from "#typescript";
import { concatenated, amended } from "../../model/collections.js";
import { type Field, functionTypeOf, isLibrary } from "../../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../../model/types.js";
import { baseTypesOf } from "../checker/inheritance.js";
import { mappedPartsOf } from "../checker/internals.js";
import {
  isClassLike,
  isOptional,
  isSymbolKeyed,
  isVisible,
  literalsOf,
  writeTypeOf,
} from "../checker/questions.js";
import { writtenLiterals } from "../checker/syntax.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readSignature } from "./signatures.js";

/** Gives nothing for a type that cannot be written as an object literal. */
export function readFields(reader: Reader, type: ts.Type, site: Site): Field[] | undefined {
  if (!canBeLiteral(reader, type, site)) return undefined;
  const order = new Map(fieldOrderOf(reader, type, site).map((name, position) => [name, position]));
  const withoutNode = amended(site, { node: undefined });
  const rank = ({ name }: ts.Symbol): number => order.get(name) ?? order.size;
  return type
    .getProperties()
    .filter((symbol) => !isSymbolKeyed(symbol))
    .sort((a, b) => rank(a) - rank(b))
    .map((symbol) => {
      const { name } = symbol;
      const at = within(withoutNode, name, symbol.declarations?.[0]);
      const declared = writeTypeOf(reader.checker, symbol);
      const method = symbol.flags & ts.SymbolFlags.Method && declared.getCallSignatures().at(-1);
      const read = method
        ? functionTypeOf(readSignature(reader, method, at))
        : reader.readType(declared, at);
      const [only, other] =
        (isPlainBoolean(read) && literalsOf(reader.checker.getNonNullableType(declared))) || [];
      const flag = typeof only === "boolean" && other === undefined ? only : undefined;
      return { name, type: read, isOptional: isOptional(symbol), flag };
    });
}

function isPlainBoolean(type: Type): boolean {
  return membersOf(type).every((member) => isPrimitive(member, "boolean", "undefined"));
}

function canBeLiteral(reader: Reader, type: ts.Type, site: Site): boolean {
  const signatures = type.getCallSignatures().length + type.getConstructSignatures().length;
  const isRecord = type.getStringIndexType() && type.getProperties().length === 0;
  if (signatures > 0 || isRecord || type.getNumberIndexType() || hasClassPart(reader, type))
    return false;
  if (
    type.symbol?.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum) &&
    !type.isClassOrInterface()
  )
    return false;
  // A library interface with methods, such as `PromiseLike`, describes objects that the host makes.
  const isHostMade = (symbol: ts.Symbol): boolean =>
    isLibrary(site.unit) && (symbol.flags & ts.SymbolFlags.Method) !== 0;
  return type
    .getProperties()
    .every(
      (symbol) =>
        isVisible(symbol) && (isOptional(symbol) || !(isSymbolKeyed(symbol) || isHostMade(symbol))),
    );
}

function hasClassPart(reader: Reader, type: ts.Type): boolean {
  return (
    isClassLike(reader.checker, type) ||
    baseTypesOf(reader.checker, type).some((base) => hasClassPart(reader, base))
  );
}

/**
 * Inherited fields come first. The checker's order for a mapped type's keys is arbitrary, so those
 * follow the source text.
 */
function fieldOrderOf(reader: Reader, type: ts.Type, site: Site): string[] {
  const inherited = concatenated(
    baseTypesOf(reader.checker, type).map((base) => fieldOrderOf(reader, base, site)),
  );
  const isMapped = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
  const own = isMapped
    ? mappedOrderOf(reader, type, site)
    : type.getProperties().map(({ name }) => name);
  return [...new Set(inherited.concat(own))];
}

function mappedOrderOf(reader: Reader, type: ts.Type, site: Site): string[] {
  const properties = type.getProperties();
  if (properties.some(({ declarations }) => !declarations?.length)) {
    const written = site.node ? writtenLiterals(reader.checker, site.node) : [];
    const names = properties.map(({ name }) => name).sort();
    const isKey = new Set(names);
    return [...written.filter((text) => isKey.has(text)), ...names];
  }
  const source = mappedPartsOf(reader.checker, type).modifiersType;
  const byDeclaration = source ? fieldOrderOf(reader, source, site) : [];
  return [...byDeclaration, ...properties.map(({ name }) => name)].filter((name) =>
    type.getProperty(name),
  );
}
