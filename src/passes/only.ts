/** `--only`: the named declarations and their bases stay whole; what they mention becomes opaque. */
import type {
  Entry,
  Member,
  Model,
  ObjectDeclaration,
  TypeDeclaration,
} from "../model/declarations.js";
import { InputError } from "../model/diagnostics.js";
import { allEntries, visitDeclaration, visitEntry } from "../model/traverse.js";
import { anyType, membersOf, someType, type Type } from "../model/types.js";
import { Reach } from "./reach.js";

export function keepOnly({ units }: Model, names: readonly string[]): void {
  if (names.length === 0) return;
  const everything = units.flatMap((unit) => unit.entries);
  const chosen = new Set([
    ...allEntries(names.flatMap((name) => entriesNamed(everything, name))),
    ...allEntries(units.filter(({ kind }) => kind === "es").flatMap((unit) => unit.entries)),
  ]);
  const whole = new Set<TypeDeclaration>();
  const tables = new Set<TypeDeclaration>();
  const noteTables = (type: Type): boolean =>
    someType(type, (part) => {
      if (part.kind === "operator")
        for (const operand of part.operands) addWithBases(operand, tables);
      return false;
    });
  for (const entry of chosen) {
    if (entry.type) addWithBases(entry.type.type, whole);
    visitEntry(entry, noteTables);
  }
  for (const declaration of whole) {
    visitDeclaration(declaration, noteTables);
    if (declaration.kind !== "object") continue;
    for (const { type } of allEntries(declaration.nested)) if (type) addWithBases(type.type, whole);
  }

  const reach = new Reach((declaration) => {
    if (declaration.kind !== "object" || declaration.isAnonymous || whole.has(declaration)) return;
    makeOpaque(declaration, tables.has(declaration));
  });
  for (const entry of chosen) visitEntry(entry, reach.addType);
  const { declarations: kept } = reach.follow();
  const isWhole = (type: Type): boolean =>
    type.kind !== "reference" ||
    whole.has(type.declaration) ||
    (type.declaration.isAnonymous && kept.has(type.declaration));
  for (const unit of units) {
    unit.unionMembers = unit.unionMembers.filter(({ union }) => membersOf(union).every(isWhole));
    for (const { union, declaration } of unit.unionMembers) {
      reach.addType(union);
      visitDeclaration(declaration, reach.addType);
    }
  }
  reach.follow();
  for (const unit of units) {
    unit.declarations = unit.declarations.filter((each) => kept.has(each));
    unit.entries = trim(unit.entries, chosen, kept);
  }
}

/** By its own name, or by any ending of its dotted path. */
function entriesNamed(entries: readonly Entry[], name: string): Entry[] {
  const search = (within: readonly Entry[], prefix: string): Entry[] =>
    within.flatMap((entry) => {
      const path = `${prefix}.${entry.name}`;
      if (path.endsWith(`.${name.replaceAll("::", ".")}`))
        return [entry, entry.sameNamespaceAs ?? []].flat();
      return search(entry.entries ?? [], path);
    });
  const found = search(entries, "");
  if (found.length === 0)
    throw InputError.of(`--only ${name}: the inputs declare nothing of that name`);
  return found;
}

function addWithBases(type: Type, declarations: Set<TypeDeclaration>): void {
  if (type.kind !== "reference" || declarations.has(type.declaration)) return;
  declarations.add(type.declaration);
  if (type.declaration.kind !== "object") return;
  for (const base of type.declaration.bases) addWithBases(base, declarations);
}

/**
 * An opaque type can still be held, passed, upcast, tested and written as a literal. `isTable` marks
 * one that `keyof` or `T[K]` looks into, such as an event map, which therefore keeps its members.
 */
function makeOpaque(declaration: ObjectDeclaration, isTable: boolean): void {
  const isCallback =
    declaration.calls.length + declaration.constructs.length > 0 &&
    declaration.members.length === 0;
  const path = declaration.isClass ? declaration.value?.path : undefined;
  // A plain data type keeps its members: its literal mentions the same types, so they cost little.
  const isData =
    declaration.fields !== undefined &&
    declaration.calls.length + declaration.constructs.length === 0;
  const keepsMembers = isTable || isData;
  Object.assign(declaration, {
    isOpaque: true,
    isClass: isData ? declaration.isClass : !isCallback,
    members: keepsMembers ? declaration.members : path ? [] : requiredKeysOf(declaration),
    indexes: isData ? declaration.indexes : [],
    calls: isCallback ? declaration.calls : [],
    constructs: isCallback ? declaration.constructs : [],
    value: path && { path, constructs: [] },
    nested: [],
    subclassing: undefined,
    reportItem: undefined,
  } satisfies Partial<ObjectDeclaration>);
}

/** What a type test needs where it cannot use `instanceof`: the keys, and the literals that they hold. */
function requiredKeysOf({ members }: ObjectDeclaration): Member[] {
  return members
    .filter(({ isOptional }) => !isOptional)
    .map(({ key, literals }) => ({ key, literals, read: anyType, calls: [], isOptional: false }));
}

function trim(
  entries: readonly Entry[],
  chosen: ReadonlySet<Entry>,
  kept: ReadonlySet<TypeDeclaration>,
): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    if (chosen.has(entry)) return [entry];
    const { type, name, documentation, sameNamespaceAs } = entry;
    const isKept = type?.type.kind === "reference" && kept.has(type.type.declaration);
    const namesKeptType =
      isKept &&
      (type.flavour !== "alias" || type.typeParameters.length + type.type.typeArguments.size === 0);
    entry.entries &&= trim(entry.entries, chosen, kept);
    const hasEntries = entry.entries !== undefined && entry.entries.length > 0;
    if (!namesKeptType && !hasEntries && !sameNamespaceAs) return [];
    // The entry is changed in place, since namespace aliases refer to it.
    return [
      Object.assign(entry, {
        name,
        documentation,
        type: namesKeptType ? type : undefined,
        value: undefined,
        entriesOfValue: undefined,
      }),
    ];
  });
}
