/** Questions about types and symbols that need nothing but the checker. */
import ts from "#typescript";
import { memoized } from "../../model/collections.js";
import { computedReadonlyOf, isTrue, keySymbolOf, uninstantiated } from "./internals.js";
import { hasModifier, isHidden } from "./syntax.js";

/** The members of a union, or else just the type itself. */
export function partsOfUnion(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isVisible(symbol: ts.Symbol): boolean {
  return !isHidden(symbol.valueDeclaration);
}

export function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}

export function isSymbolKeyed(symbol: ts.Symbol): boolean {
  return (symbol.escapedName as string).startsWith("__@");
}

/** A member's name for messages. A symbol key is shown in brackets, as in `[iterator]`. */
export function memberName(member: ts.Symbol): string {
  return isSymbolKeyed(member) ? `[${keySymbolOf(member)?.name ?? "symbol"}]` : member.name;
}

const mayBeLiterals = ts.TypeFlags.Literal | ts.TypeFlags.Union;

/** The values of a literal type or a union of literals. Gives nothing for any other type. */
export function literalsOf(type: ts.Type): (string | number | boolean)[] | undefined {
  if (type.flags & ts.TypeFlags.Boolean || !(type.flags & mayBeLiterals)) return undefined;
  const literals: (string | number | boolean)[] = [];
  for (const member of partsOfUnion(type)) {
    if (member.isStringLiteral() || member.isNumberLiteral()) literals.push(member.value);
    else if (member.flags & ts.TypeFlags.BooleanLiteral) literals.push(isTrue(member));
    else return undefined;
  }
  return literals.sort();
}

/** A setter may take more than its getter gives. */
export function writeTypeOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type {
  const setter =
    symbol.flags & ts.SymbolFlags.SetAccessor && symbol.declarations?.find(ts.isSetAccessor);
  const written = setter ? checker.getTypeOfSymbolAtLocation(symbol, setter.name) : undefined;
  const differs = written && written !== checker.getTypeOfSymbol(uninstantiated(symbol));
  return differs ? written : checker.getTypeOfSymbol(symbol);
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

/** The keys of a mapped type may be a union of thousands, and are asked about often. */
const hasOpenPart = memoized((type: ts.UnionOrIntersectionType): boolean =>
  type.types.some(isOpen),
);

export function isOpen(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return hasOpenPart(type);
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    return (type as ts.TemplateLiteralType).types.some(isOpen);
  }
  return (type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index)) !== 0;
}

/** A class, or an interface with a constructor of its name. */
export function isClassLike(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { symbol } = type;
  if (!symbol || !((type as ts.ObjectType).objectFlags & namedFlags)) return false;
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  if (!(symbol.flags & ts.SymbolFlags.Variable)) return false;
  const value = checker.getTypeOfSymbol(symbol);
  return value.getConstructSignatures().length > 0 || value.getProperty("prototype") !== undefined;
}

const namedFlags = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference;

export function isGlobalObject(type: ts.Type): boolean {
  return type.symbol?.name === "globalThis" && (type.symbol.flags & ts.SymbolFlags.Module) !== 0;
}

export function restTypeOf(
  checker: ts.TypeChecker,
  { parameters }: ts.Signature,
): ts.Type | undefined {
  const last = parameters.at(-1);
  const node = last?.valueDeclaration;
  // A signature that the checker made, as for a union of functions, has parameters with no node.
  const isRest = node ? ts.isParameter(node) && node.dotDotDotToken : last?.name === "args";
  return last && isRest ? checker.getTypeOfSymbol(last) : undefined;
}
