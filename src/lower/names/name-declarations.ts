/** Gives each declaration a name in `tc::decl`, and one in `tc::js` if no export gives it one. */
import { asciiIdentifier, shortHash } from "../../cpp/escape.js";
import { compareText, groupBy } from "../../model/collections.js";
import {
  isLibrary,
  type Model,
  type TypeDeclaration,
  type Unit,
} from "../../model/declarations.js";
import { moduleIdentifier } from "../../model/specifiers.js";
import { allEntries, visitDeclaration } from "../../model/traverse.js";
import { partsOf, type Type } from "../../model/types.js";
import { traitNames, generatedNamespaces, Namer, withDistinction } from "./namer.js";
import { addUnexportedNames } from "./unexported-names.js";

export type FlatNames = ReadonlyMap<TypeDeclaration, string>;

/** The runtime declares these, whether or not the chosen library has them. */
export const knownToRuntime: readonly string[] =
  "Function Object String Array ReadonlyArray ArrayLike Promise PromiseLike Record Iterable AsyncIterable".split(
    " ",
  );

export function nameDeclarations({ units }: Model): FlatNames {
  const exported = exportedDeclarations(units);
  const flat = new Map<TypeDeclaration, string>();
  const namer = new Namer([...generatedNamespaces, ...traitNames]);
  for (const unit of units) {
    const unionMembers = unit.unionMembers.map(({ declaration }) => declaration);
    const all = [...unit.declarations, ...unionMembers];
    const isPrimary = (each: TypeDeclaration): boolean => exported.has(each) || !each.isAnonymous;
    tellApart(all, isPrimary, ({ distinction }) => distinction);
    tellApart(
      all.filter(({ sameAs }) => !sameAs),
      isPrimary,
      outlineOf,
    );
    const prefix = isLibrary(unit) || !unit.home ? [] : [moduleIdentifier(unit.name)];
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
    addUnexportedNames(unit, exported);
    unit.declarations = unit.declarations.filter(({ sameAs }) => !sameAs);
    if (unit.kind === "es")
      for (const name of knownToRuntime) if (!namer.has(name)) namer.claim(name);
  }
  return flat;
}

function compareNames(a: TypeDeclaration, b: TypeDeclaration): number {
  return compareText(a.name.join(), b.name.join());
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
  distinctionOf: (each: TypeDeclaration) => string,
): void {
  const renamed = new Map<TypeDeclaration, string[]>();
  for (const group of groupBy(declarations, ({ name }) => name.join(".")).values()) {
    const primaries = group.filter(isPrimary);
    for (const declaration of group) {
      if (group.length === 1 || (primaries.length === 1 && primaries[0] === declaration)) continue;
      renamed.set(declaration, withDistinction(declaration.name, distinctionOf(declaration)));
    }
  }
  for (const [declaration, name] of renamed) declaration.name = name;
}

/** What a declaration is written with, for those that have the same first keys too. */
function outlineOf(declaration: TypeDeclaration): string {
  const textOf = (type: Type): string => {
    const own =
      "declaration" in type
        ? type.declaration.name.join()
        : "name" in type
          ? type.name
          : type.kind === "parameter"
            ? type.parameter.name
            : type.kind;
    return `${own}(${partsOf(type).map(textOf).sort().join()})`;
  };
  const parts = declaration.kind === "object" ? declaration.members.map(({ key }) => key.name) : [];
  visitDeclaration(declaration, (type) => parts.push(textOf(type)));
  return shortHash(parts.join(), 4);
}
