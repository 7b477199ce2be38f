/** Gives each declaration a name in `tc::decl`, and one in `tc::js` if no export gives it one. */
import type { Entry, Model, TypeDeclaration, Unit } from "../model/declarations.js";
import { allEntries } from "../model/traverse.js";
import { referenceTo } from "../model/types.js";
import { asciiIdentifier, shortHash } from "./escape.js";
import { declarationFacts, generatedNamespaces, Namer } from "./namer.js";

export type FlatNames = ReadonlyMap<TypeDeclaration, string>;

/** The runtime declares these, whether or not the chosen library has them. */
const knownToRuntime =
  "Function Object String Array ReadonlyArray ArrayLike Promise PromiseLike Record Iterable AsyncIterable".split(
    " ",
  );

export function nameDeclarations({ units }: Model): FlatNames {
  const exported = exportedDeclarations(units);
  const flat = new Map<TypeDeclaration, string>();
  const namer = new Namer([...generatedNamespaces, ...declarationFacts]);
  for (const unit of units) {
    const commons = unit.commons.map(({ declaration }) => declaration);
    const all = [...unit.declarations, ...commons];
    const isPrimary = (each: TypeDeclaration): boolean => exported.has(each) || !each.isAnonymous;
    tellApart(all, isPrimary);
    const prefix =
      unit.kind === "es" || unit.kind === "library" || !unit.home
        ? []
        : [moduleIdentifier(unit.name)];
    for (const declaration of all.toSorted(
      (a, b) => Number(isPrimary(b)) - Number(isPrimary(a)) || compareNames(a, b),
    )) {
      if (declaration.sameAs) continue;
      const text = [...prefix, ...declaration.name].join("_");
      const name = asciiIdentifier(text);
      flat.set(
        declaration,
        namer.claim(namer.has(name) ? `${name}_${shortHash(unit.name + text, 4)}` : name),
      );
    }
    unit.declarations.sort(compareNames);
    const unexported = unit.declarations.filter((each) => !exported.has(each) && !each.isInternal);
    for (const declaration of unexported) addEntry(unit, declaration, declaration.name);
    addPlaceNames(unit, unexported, new Set(all.map(({ name }) => name.join("."))));
    unit.declarations = unit.declarations.filter(({ sameAs }) => !sameAs);
    if (unit.kind === "es")
      for (const name of knownToRuntime) if (!namer.has(name)) namer.claim(name);
  }
  return flat;
}

/** `@scope/name` is `scope_name`. */
export function moduleIdentifier(specifier: string): string {
  return specifier.replace(/^@/, "");
}

function compareNames(a: TypeDeclaration, b: TypeDeclaration): number {
  const [first, second] = [a.name.join(), b.name.join()];
  return first < second ? -1 : Number(first > second);
}

function exportedDeclarations(units: readonly Unit[]): Set<TypeDeclaration> {
  const exported = new Set<TypeDeclaration>();
  for (const { entries, declarations } of units) {
    const nested = declarations.flatMap((each) => (each.kind === "object" ? each.nested : []));
    for (const { type, name } of allEntries([...entries, ...nested])) {
      if (type?.type.kind !== "reference") continue;
      const { declaration } = type.type;
      if (type.flavour !== "alias" || declaration.name.at(-1) === name) exported.add(declaration);
    }
  }
  return exported;
}

/** Declarations of one name get a suffix from what tells them apart, never from a counter. */
function tellApart(
  declarations: readonly TypeDeclaration[],
  isPrimary: (each: TypeDeclaration) => boolean,
): void {
  const groups = new Map<string, TypeDeclaration[]>();
  for (const declaration of declarations) {
    const key = declaration.name.join(".");
    const group = groups.get(key);
    if (group) group.push(declaration);
    else groups.set(key, [declaration]);
  }
  for (const group of groups.values()) {
    const primaries = group.filter(isPrimary);
    for (const declaration of group) {
      if (group.length === 1 || (primaries.length === 1 && primaries[0] === declaration)) continue;
      declaration.name = withDistinction(declaration.name, declaration.distinction);
    }
  }
}

function withDistinction(name: readonly string[], distinction: string): string[] {
  const suffix = /^[\w -]{1,24}$/.test(distinction)
    ? distinction.replace(/\W/g, "_")
    : shortHash(distinction, 4);
  return [...name.slice(0, -1), `${name.at(-1) ?? ""}_${suffix}`];
}

/** An anonymous type also gets the name that each other place would have given it. */
function addPlaceNames(
  unit: Unit,
  declarations: readonly TypeDeclaration[],
  taken: Set<string>,
): void {
  const rivals = new Map<string, number>();
  for (const text of declarations.flatMap(({ places }) => [...(places?.keys() ?? [])])) {
    rivals.set(text, (rivals.get(text) ?? 0) + 1);
  }
  for (const declaration of declarations) {
    for (const [text, place] of declaration.places ?? []) {
      const name = rivals.get(text) === 1 ? place : withDistinction(place, declaration.distinction);
      if (!taken.has(name.join("."))) addEntry(unit, declaration, name);
      taken.add(name.join("."));
    }
  }
}

function addEntry(unit: Unit, declaration: TypeDeclaration, name: readonly string[]): void {
  const path = [...name];
  let scope = unit.entries;
  const enter = (name: string | undefined): boolean => {
    const inner = scope.find((entry) => entry.entries && entry.name === name)?.entries;
    scope = inner ?? scope;
    return inner !== undefined;
  };
  const isGlobal =
    path.length > 1 &&
    scope.some((entry) => entry.entries && !entry.isModule && entry.name === path[0]);
  if (!isGlobal && unit.home !== undefined && !enter(unit.home)) {
    const home: Entry = { name: unit.home, isModule: true, entries: [] };
    scope.push(home);
    enter(unit.home);
  }
  while (path.length > 1 && enter(path[0])) path.shift();
  const { typeParameters, kind } = declaration;
  const flavour = kind === "enum" ? "enum" : "class";
  scope.push({
    name: path.join("_"),
    isCourtesy: true,
    type: { flavour, typeParameters, type: referenceTo(declaration) },
  });
}
