/** The few questions that only the written form of a declaration answers. */
import ts from "#typescript";
import { memoized } from "../../model/collections.js";
import { targetOf } from "./exports.js";

export function hasModifier(node: ts.Declaration | undefined, flags: ts.ModifierFlags): boolean {
  return node !== undefined && (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

export function isHidden(node: ts.NamedDeclaration | undefined): boolean {
  const name = node?.name;
  return (
    hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    name?.kind === ts.SyntaxKind.PrivateIdentifier
  );
}

/** A node's name within its module: its namespaces, then the names around it joined by `_`. */
export const qualifiedNameOf: (node: ts.Node) => readonly string[] = memoized((node: ts.Node) => {
  const namespaces: string[] = [];
  const parts: string[] = [];
  for (let at = node; !ts.isSourceFile(at); at = at.parent) {
    const name = ts.isExpression(at) ? undefined : (at as ts.NamedDeclaration).name;
    if (ts.isFunctionLike(at.parent) && !ts.isAccessor(at.parent) && at.parent.type === at) {
      parts.unshift(ts.isIndexSignatureDeclaration(at.parent) ? "element" : "result");
    } else if (ts.isModuleDeclaration(at)) {
      const isNamespace = ts.isIdentifier(at.name) && !(at.flags & ts.NodeFlags.GlobalAugmentation);
      if (isNamespace) namespaces.unshift(at.name.text);
    } else if (name && "text" in name) {
      parts.unshift(name.text);
    } else if (ts.isClassDeclaration(at) || ts.isFunctionDeclaration(at)) {
      parts.unshift("default");
    }
  }
  return parts.length > 0 ? [...namespaces, parts.join("_")] : namespaces;
});

function aliasDeclarationOf(
  checker: ts.TypeChecker,
  node: ts.Node,
): ts.TypeAliasDeclaration | undefined {
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
  return symbol
    ? targetOf(checker, symbol).declarations?.find(ts.isTypeAliasDeclaration)
    : undefined;
}

const computed = new WeakMap<ts.Node, boolean>();

/**
 * Whether `node` has conditional, mapped or template literal types. Given type arguments, the
 * checker resolves those more precisely than the C++ runtime can.
 */
export function isComputed(checker: ts.TypeChecker, node: ts.Node): boolean {
  const known = computed.get(node);
  if (known !== undefined) return known;
  computed.set(node, false);
  const search = (at: ts.Node): boolean => {
    if (ts.isConditionalTypeNode(at) || ts.isMappedTypeNode(at)) return true;
    if (ts.isTemplateLiteralTypeNode(at)) return true;
    const alias = ts.isTypeReferenceNode(at) && at.typeArguments && aliasDeclarationOf(checker, at);
    const isKnownToRuntime = alias && ["Record", "Awaited"].includes(alias.name.text);
    if (alias && !isKnownToRuntime && isComputed(checker, alias)) return true;
    return ts.forEachChild(at, search) ?? false;
  };
  const result = search(node);
  computed.set(node, result);
  return result;
}

/** The string literals of a declaration and of the aliases that it uses, as they are written. */
export function writtenLiterals(checker: ts.TypeChecker, node: ts.Node): string[] {
  const literals: string[] = [];
  const seen = new Set<ts.Node>();
  const search = (at: ts.Node): void => {
    if (ts.isStringLiteral(at)) literals.push(at.text);
    const alias = aliasDeclarationOf(checker, at);
    if (alias && !seen.has(alias) && seen.size < 16) {
      seen.add(alias);
      search(alias);
    }
    ts.forEachChild(at, search);
  };
  search(node);
  return literals;
}

export function isAbstractClass(symbol: ts.Symbol | undefined): boolean {
  return hasModifier(symbol?.declarations?.find(ts.isClassDeclaration), ts.ModifierFlags.Abstract);
}
