import ts from "#typescript";
import { memoized, groupBy } from "../../model/collections.js";
import { uninstantiated } from "./internals.js";
import { isComputed } from "./syntax.js";

export function baseTypesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const target = (type as ts.TypeReference).target ?? type;
  return target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
}

/** A member that a type's C++ form declares itself. */
export interface Declared {
  readonly symbol: ts.Symbol;
  /** False where it repeats an inherited member. */
  readonly isOwn: boolean;
}

/**
 * The members that the C++ type must declare: its own, and inherited ones that its bases lack,
 * disagree on, or give less precisely.
 */
export function declaredMembersOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  bases: readonly ts.Type[],
): Declared[] {
  const properties = type.getProperties();
  const owners = new Set<ts.Node>(type.isClassOrInterface() ? type.symbol.declarations : []);
  const inheritedMembers = bases.map(membersByName);
  const lookalikes = bases.length > 0 ? lookalikesAmong(properties) : undefined;

  const declare = (symbol: ts.Symbol): Declared | undefined => {
    const node = symbol.declarations?.[0];
    const declared = uninstantiated(symbol);
    const isExactHere = declared !== symbol && node !== undefined && isComputed(checker, node);
    if (symbol.declarations?.some((each) => owners.has(ownerOf(each)))) {
      // Prefer the member as it is declared, where `this` is not yet replaced by this type.
      return { symbol: isExactHere ? symbol : declared, isOwn: true };
    }
    let inherited: ts.Symbol | undefined;
    let agree = true;
    for (const ofBase of inheritedMembers) {
      const other = ofBase.get(symbol.escapedName);
      if (other && inherited) agree &&= isSameMember(checker, inherited, other);
      inherited ??= other;
    }
    if (!inherited) return { symbol, isOwn: owners.size === 0 };
    // A generic method is not declared again: its types stay unresolved until it is called.
    const isMorePreciseHere = isExactHere && owners.size > 0 && !isGenericMethod(symbol);
    return agree && !isMorePreciseHere && !lookalikes?.has(symbol)
      ? undefined
      : { symbol, isOwn: false };
  };
  return properties.map(declare).filter((each) => each !== undefined);
}

function isGenericMethod({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((node) => ts.isFunctionLike(node) && node.typeParameters);
}

function ownerOf(node: ts.Node): ts.Node {
  return ts.isParameter(node) ? node.parent.parent : node.parent;
}

const membersByName = memoized((type: ts.Type) => {
  const members = new Map<ts.__String, ts.Symbol>();
  type.getProperties().forEach((symbol) => members.set(symbol.escapedName, symbol));
  return members;
});

function isSameMember(checker: ts.TypeChecker, a: ts.Symbol, b: ts.Symbol): boolean {
  if (a === b) return true;
  const owner = a.declarations?.[0]?.parent;
  if (
    uninstantiated(a) === uninstantiated(b) &&
    owner &&
    !("typeParameters" in owner && owner.typeParameters)
  ) {
    return true;
  }
  const isAlike = a.flags === b.flags && a.declarations?.[0] === b.declarations?.[0];
  // If two bases give one method with different type arguments, either version is a valid overload.
  const isMethod = (a.flags & ts.SymbolFlags.Method) !== 0;
  return isAlike && (isMethod || checker.getTypeOfSymbol(a) === checker.getTypeOfSymbol(b));
}

/** Members such as `a-b` and `a_b` may get the same C++ name, so one type must declare them all. */
function lookalikesAmong(properties: readonly ts.Symbol[]): Set<ts.Symbol> | undefined {
  if (properties.every(({ name }) => /^(?!Symbol_|symbol_)[A-Za-z$][\w$]*(?<!_)$|^__@/.test(name)))
    return undefined;
  const groups = groupBy(properties, ({ name }) =>
    name.replace(/[^A-Za-z0-9$]/g, "_").replace(/^_+|_+$/g, ""),
  );
  return new Set([...groups.values()].filter((group) => group.length > 1).flat());
}
