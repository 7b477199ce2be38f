/** Names in `tc::js` for the types that no export names. */
import type { Entry, TypeDeclaration, Unit } from "../../model/declarations.js";
import { referenceTo } from "../../model/types.js";
import { withDistinction } from "./namer.js";

export function addUnexportedNames(unit: Unit, exported: ReadonlySet<TypeDeclaration>): void {
  const all = [...unit.declarations, ...unit.unionMembers.map(({ declaration }) => declaration)];
  const unexported = unit.declarations.filter((each) => !exported.has(each) && !each.isInternal);
  for (const declaration of unexported) addEntry(unit, declaration, declaration.name);
  addPlaceNames(unit, unexported, new Set(all.map(({ name }) => name.join("."))));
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
    isSecondaryName: true,
    type: { flavour, typeParameters, type: referenceTo(declaration) },
  });
}
