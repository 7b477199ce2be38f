/** The names in namespaces, modules and classes. */
import ts from "#typescript";
import type {
  Entry,
  ObjectDeclaration,
  TypeMeaning,
  Unit,
  ValueMeaning,
  ValuePath,
} from "../model/declarations.js";
import { anyType, referenceTo, type Type } from "../model/types.js";
import { documentationOf } from "./documentation.js";
import { enumDeclarationOf } from "./enums.js";
import { exportsOf, extendPath } from "./exports.js";
import { defaultInstanceOf } from "./internals.js";
import { isReadonly, isVisible, memberName, readMember, readValue } from "./members.js";
import { isAbstractClass } from "./object.js";
import { type Reader, type Site, siteAt, within } from "./reader.js";
import { readSignatures } from "./signatures.js";
import { isComputed, qualifiedNameOf } from "./syntax.js";
import { readType } from "./type.js";
import { readTypeParameters } from "./type-parameters.js";

/** Where entries are being read. */
export interface Scope {
  readonly unit: Unit;
  /** The namespaces met so far, so that one met again becomes a second name. */
  readonly namespaces: Map<ts.Symbol, Entry>;
}

const objectFlags = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;

/** `path` is absent where the name has no value that can be fetched. */
export function readEntry(
  reader: Reader,
  name: string,
  symbol: ts.Symbol,
  path: ValuePath | undefined,
  scope: Scope,
): Entry {
  const nodes = symbol.declarations ?? [];
  const documentation = documentationOf(nodes.filter((node) => !ts.isFunctionDeclaration(node)));
  if (reader.checker.isUnknownSymbol(symbol)) {
    const type = { flavour: "alias", typeParameters: [], type: anyType } as const;
    return { name, type, value: path && dynamicValue(path) };
  }
  const type = readTypeMeaning(reader, symbol, scope);
  const isStatic = holdsStatics(reader, symbol);
  const isValue =
    symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Property);
  const value =
    path && isValue && !isStatic ? readValueMeaning(reader, symbol, path, scope) : undefined;
  if (!(symbol.flags & ts.SymbolFlags.Module) || isStatic)
    return { name, documentation, type, value };

  const sameNamespaceAs = scope.namespaces.get(symbol);
  const entry: Entry = { name, documentation, type, value, sameNamespaceAs };
  if (sameNamespaceAs) return entry;
  scope.namespaces.set(symbol, entry);
  entry.entries = readExports(reader, symbol, path, scope);
  return entry;
}

export function readExports(
  reader: Reader,
  container: ts.Symbol,
  path: ValuePath | undefined,
  scope: Scope,
): Entry[] {
  return exportsOf(reader.checker, container).map(({ name, symbol, isValue }) =>
    readEntry(reader, name, symbol, path && isValue ? extendPath(path, name) : undefined, scope),
  );
}

export function dynamicValue(path: ValuePath): ValueMeaning {
  return { path, read: anyType, calls: [], constructs: [], isOptional: false };
}

/** Whether the value and the namespace of this name go inside its type. */
function holdsStatics({ checker }: Reader, symbol: ts.Symbol): boolean {
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  if (!(symbol.flags & objectFlags) || symbol.flags & ts.SymbolFlags.Function) return false;
  const objectLike = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
  return (
    !(symbol.flags & ts.SymbolFlags.Variable) ||
    (checker.getTypeOfSymbol(symbol).flags & objectLike) !== 0
  );
}

function siteOf(
  reader: Reader,
  nodes: readonly ts.Node[],
  { unit }: Scope,
  fallback: string,
): Site {
  const qualified = nodes[0] ? qualifiedNameOf(nodes[0]) : [];
  const name = qualified.length > 0 ? qualified : [fallback];
  const debtor = nodes.length > 0 ? reader.accounts.open(name, nodes) : {};
  return { ...siteAt(unit, name, debtor, nodes[0]), isNeeded: true };
}

function accountAt({ debtor }: Site): ValueMeaning["account"] {
  return "place" in debtor ? (debtor as ValueMeaning["account"]) : undefined;
}

function readTypeMeaning(reader: Reader, symbol: ts.Symbol, scope: Scope): TypeMeaning | undefined {
  const { checker } = reader;
  if (symbol.flags & ts.SymbolFlags.Enum) {
    const declaration = enumDeclarationOf(reader, symbol);
    scope.unit.uses.add(declaration.unit);
    return { flavour: "enum", typeParameters: [], type: referenceTo(declaration) };
  }
  if (symbol.flags & objectFlags) {
    const type = readType(
      reader,
      checker.getDeclaredTypeOfSymbol(symbol),
      siteAt(scope.unit, [], {}),
    );
    const typeParameters = type.kind === "reference" ? type.declaration.typeParameters : [];
    return { flavour: "class", typeParameters, type };
  }
  const node = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!node) return undefined;
  const site = siteOf(reader, [node], scope, symbol.name);
  const parameters = node.typeParameters?.map((each) => checker.getTypeAtLocation(each));
  const typeParameters = readTypeParameters(reader, parameters, site);
  const isIntrinsic = node.type.kind === ts.SyntaxKind.IntrinsicKeyword && parameters;
  if (isIntrinsic)
    reader.widen(site, "only the TypeScript compiler can compute it, so it is its argument");
  const declared = isIntrinsic ? parameters[0] : undefined;
  const type = readType(reader, declared ?? checker.getDeclaredTypeOfSymbol(symbol), site);
  adoptName(type, site);
  const hasDefaults =
    node.typeParameters?.every((each) => each.default) && isComputed(checker, node.type);
  const byDefault = hasDefaults
    ? readType(
        reader,
        defaultInstanceOf(checker, node),
        within({ ...site, debtor: {}, isNeeded: false }, "default"),
      )
    : undefined;
  const withDefaults = byDefault === anyType ? undefined : byDefault;
  return { flavour: "alias", typeParameters, type, withDefaults, account: accountAt(site) };
}

const adopted = new WeakSet<object>();

/** An anonymous type takes the name of its first alias. */
function adoptName(type: Type, site: Site): void {
  if (type.kind !== "reference" || type.typeArguments.size > 0) return;
  const { declaration } = type;
  if (!declaration.isAnonymous || declaration.unit !== site.unit || adopted.has(declaration))
    return;
  adopted.add(declaration);
  declaration.name = site.name;
}

function readValueMeaning(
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
  const site = siteOf(reader, nodes, scope, path.keys.at(-1) ?? "default");
  const value = readValue(reader, symbol, site);
  // An ES module's exports cannot be assigned from outside.
  const isFixed = path.module !== undefined && path.keys.length <= (path.module.isAssigned ? 0 : 1);
  const type = reader.checker.getTypeOfSymbol(symbol);
  const isUsedAsFunction =
    value.read !== undefined && (isFixed || isReadonly(symbol)) && !type.isUnion();
  const uncounted = { ...site, debtor: {} };
  const constructs =
    type.isUnion() || isAbstractClass(type.symbol) ? [] : type.getConstructSignatures();
  return {
    ...value,
    write: isFixed ? undefined : value.write,
    calls: isUsedAsFunction
      ? readSignatures(reader, type.getCallSignatures(), uncounted)
      : value.calls,
    constructs: readSignatures(reader, constructs, uncounted).filter(
      ({ isAbstract }) => !isAbstract,
    ),
    path,
    account: accountAt(site),
  };
}

/** The properties of a value, as variables and functions, but for those named in `known`. */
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
    const account = symbol.declarations?.length
      ? reader.accounts.open(name, symbol.declarations)
      : undefined;
    const member = readMember(reader, symbol, { ...outer, debtor: account ?? {} });
    if (!member) return [];
    const { key, ...value } = member;
    const place = key.symbol ? { path, symbol: key.symbol } : { path: extendPath(path, key.name) };
    return [{ name: key.name, value: { ...value, ...place, constructs: [], account } }];
  });
}

/** Gives a type the constructors and statics of the value of its name, and its nested types. */
export function readStatics(
  reader: Reader,
  declaration: ObjectDeclaration,
  symbol: ts.Symbol,
  site: Site,
): void {
  if (!holdsStatics(reader, symbol)) return;
  const path = reader.paths.of(symbol);
  const nested = readExports(reader, symbol, path, { unit: site.unit, namespaces: new Map() });
  declaration.nested = nested;
  if (!path || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable))) return;

  const type = reader.checker.getTypeOfSymbol(symbol);
  const isAbstract = isAbstractClass(type.symbol);
  const constructs = readSignatures(reader, type.getConstructSignatures(), site).map((signature) =>
    isAbstract ? { ...signature, isAbstract } : signature,
  );
  const needsOwnType =
    type.getCallSignatures().length > 0 || constructs.length === 0 || type.isClassOrInterface();
  const valueSite = within({ ...site, debtor: {} }, "value");
  declaration.value = {
    path,
    constructs,
    type: needsOwnType ? readType(reader, type, valueSite) : undefined,
  };
  declaration.nested = [...nested, ...readProperties(reader, type, path, site, nested)];
}
