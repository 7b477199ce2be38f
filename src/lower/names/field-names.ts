import type { ObjectDeclaration } from "../../model/declarations.js";
import { Namer } from "./namer.js";

const known = new WeakMap<ObjectDeclaration, ReadonlyMap<string, string>>();

/** The designator for each key of a type's object literal. */
export function fieldNamesOf(declaration: ObjectDeclaration): ReadonlyMap<string, string> {
  let names = known.get(declaration);
  if (!names) {
    names = new Namer().claimAll(declaration.fields?.map(({ name }) => name) ?? []);
    known.set(declaration, names);
  }
  return names;
}
