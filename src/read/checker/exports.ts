import ts from "#typescript";
import type { ValuePath } from "../../model/declarations.js";

export interface Export {
  readonly name: string;
  /** Aliases are followed. */
  readonly symbol: ts.Symbol;
  /** False for a type, and for a value that is exported as a type only. */
  readonly isValue: boolean;
}

export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return checker.getMergedSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
}

/** As `targetOf`, but an alias that leads nowhere stays itself, so that the report can place it. */
export function resolvedOrSelf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const target = targetOf(checker, symbol);
  return checker.isUnknownSymbol(target) ? symbol : target;
}

export function isUnresolvedAlias(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  return !(symbol.flags & ownMeanings) && checker.isUnknownSymbol(targetOf(checker, symbol));
}

/** An import and a declaration may share a name, each giving it another meaning. */
export function meaningsOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const declaresItself = symbol.flags & ts.SymbolFlags.Alias && symbol.flags & ownMeanings;
  return declaresItself ? [symbol, targetOf(checker, symbol)] : [resolvedOrSelf(checker, symbol)];
}

const ownMeanings = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;

/** What a module or namespace exports. Statics and enum members are not among them. */
export function exportsOf(checker: ts.TypeChecker, container: ts.Symbol): Export[] {
  if (!(container.flags & ts.SymbolFlags.Module)) return [];
  const value = container.flags & ts.SymbolFlags.Value && checker.getTypeOfSymbol(container);
  return checker
    .getExportsOfModule(container)
    .filter(({ flags }) => !(flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember)))
    .flatMap((exported) =>
      meaningsOf(checker, exported).map((symbol) => ({
        name: exported.name,
        symbol,
        isValue: !!value && checker.getPropertyOfType(value, exported.name) !== undefined,
      })),
    );
}

export function extendPath(path: ValuePath, key: string): ValuePath {
  return { ...path, keys: [...path.keys, key] };
}

/** For a variable declared as `typeof` a namespace or module: that namespace. */
export function namespaceHeldBy(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol | undefined {
  const node = symbol.valueDeclaration;
  const written = node && ts.isVariableDeclaration(node) ? node.type : undefined;
  if (!written || !(ts.isTypeQueryNode(written) || ts.isImportTypeNode(written))) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const held = type.symbol as ts.Symbol | undefined;
  const isNamespace =
    held &&
    !(held.flags & ts.SymbolFlags.Value & ~ts.SymbolFlags.ValueModule) &&
    held.flags & ts.SymbolFlags.ValueModule;
  // `globalThis` is a namespace with no declaration.
  return isNamespace && held.declarations?.length && checker.getTypeOfSymbol(held) === type
    ? held
    : undefined;
}

/** The path by which each value is fetched: the shortest from the first root that exports it. */
export class ValuePaths {
  private readonly paths = new Map<ts.Symbol, ValuePath>();

  constructor(private readonly checker: ts.TypeChecker) {}

  of(symbol: ts.Symbol): ValuePath | undefined {
    return this.paths.get(symbol);
  }

  add(root: ts.Symbol, rootPath: ValuePath): void {
    const pending: [ts.Symbol, ValuePath][] = [[root, rootPath]];
    const held: [ts.Symbol, ValuePath][] = [];
    for (const [symbol, path] of pending) {
      if (this.paths.has(symbol) && symbol !== root) continue;
      if (symbol === root && path !== rootPath) continue;
      if (!this.paths.has(symbol)) this.paths.set(symbol, path);
      const namespace = namespaceHeldBy(this.checker, symbol);
      if (namespace?.declarations?.every(isNamespaceDeclaration)) held.push([namespace, path]);
      for (const { name, symbol: member, isValue } of exportsOf(this.checker, symbol)) {
        if (isValue) pending.push([member, extendPath(path, name)]);
      }
    }
    // A namespace that nothing exports is fetched through a variable that holds it.
    for (const [namespace, path] of held) if (!this.paths.has(namespace)) this.add(namespace, path);
  }
}

function isNamespaceDeclaration(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) && ts.isIdentifier(node.name);
}
