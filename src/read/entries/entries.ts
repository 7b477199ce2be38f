/** The names in namespaces, modules and classes. */
import ts from "#typescript";
import type { Entry, ObjectDeclaration, ValuePath } from "../../model/declarations.js";
import { anyType, widened } from "../../model/types.js";
import { documentationOfType } from "../checker/documentation.js";
import { exportsOf, extendPath, isUnresolvedAlias, namespaceHeldBy } from "../checker/exports.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { objectFlags, type Scope } from "../context/scope.js";
import { readConstructs } from "../members/signatures.js";
import { readTypeMeaning } from "./type-meanings.js";
import { dynamicValue, readProperties, readValueMeaning } from "./value-meanings.js";

/** `path` is absent where the name has no value that can be fetched. */
export function readEntry(
  reader: Reader,
  name: string,
  symbol: ts.Symbol,
  path: ValuePath | undefined,
  scope: Scope,
): Entry {
  const nodes = symbol.declarations ?? [];
  const documentation = documentationOfType(nodes);
  if (reader.checker.isUnknownSymbol(symbol) || isUnresolvedAlias(reader.checker, symbol)) {
    const reportItem = nodes.length > 0 ? reader.report.open([name], nodes) : undefined;
    const type = widened(anyType, `what ${name} stands for cannot be resolved, so it is any`);
    return {
      name,
      type: { flavour: "alias", typeParameters: [], type, reportItem },
      value: path && dynamicValue(path),
    };
  }
  const type = readTypeMeaning(reader, symbol, scope);
  const isStatic = holdsStatics(reader, symbol);
  const isValue =
    symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Property);
  const value =
    path && isValue && !isStatic ? readValueMeaning(reader, symbol, path, scope) : undefined;
  if (!(symbol.flags & ts.SymbolFlags.Module) || isStatic) {
    const entriesOfValue = value && !type ? readHeld(reader, symbol, value.path, scope) : undefined;
    return { name, documentation, type, value, entriesOfValue };
  }

  const sameNamespaceAs = scope.namespaces.get(symbol);
  const entry: Entry = { name, documentation, type, value, sameNamespaceAs };
  if (sameNamespaceAs) return entry;
  scope.namespaces.set(symbol, entry);
  entry.entries = readExports(reader, symbol, path, scope);
  return entry;
}

/** Each level repeats a whole namespace, and namespaces may hold each other. */
const deepestHeldNamespace = 3;

/** The contents of a variable whose type is `typeof` a namespace, fetched through that variable. */
function readHeld(
  reader: Reader,
  variable: ts.Symbol,
  path: ValuePath,
  { unit, held = [] }: Scope,
): Entry[] | undefined {
  const namespace = namespaceHeldBy(reader.checker, variable);
  if (!namespace || held.includes(namespace) || held.length >= deepestHeldNamespace)
    return undefined;
  const entries: Entry[] = [];
  const scope = { unit, namespaces: new Map(), held: [...held, namespace] };
  // An anonymous type is named after the place where it is first read, so this repetition goes
  // last.
  reader.later(unit, () => entries.push(...readExports(reader, namespace, path, scope)));
  return entries;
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

/** Whether the value and the namespace of this name become static members of its type. */
function holdsStatics({ checker }: Reader, symbol: ts.Symbol): boolean {
  if (symbol.flags & ts.SymbolFlags.Class) return true;
  if (!(symbol.flags & objectFlags) || symbol.flags & ts.SymbolFlags.Function) return false;
  const objectLike = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
  return (
    !(symbol.flags & ts.SymbolFlags.Variable) ||
    (checker.getTypeOfSymbol(symbol).flags & objectLike) !== 0
  );
}

/** Adds to a type its nested types, and the constructors and statics of the value with its name. */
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
  const constructs = readConstructs(reader, type, site);
  const needsOwnType =
    type.getCallSignatures().length > 0 || constructs.length === 0 || type.isClassOrInterface();
  const variables = symbol.declarations?.filter(ts.isVariableDeclaration) ?? [];
  declaration.value = {
    path,
    constructs,
    type: needsOwnType ? reader.readType(type, within(site, "value")) : undefined,
    reportItem: variables.length > 0 ? reader.report.open(site.name, variables) : undefined,
  };
  declaration.nested = [...nested, ...readProperties(reader, type, path, site, nested)];
}
