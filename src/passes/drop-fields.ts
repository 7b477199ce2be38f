import { type Model, mostCopiedMembers, type TypeDeclaration } from "../model/declarations.js";
import { visitDeclaration, visitEntry } from "../model/traverse.js";
import { someType, type Type } from "../model/types.js";

/** Removes the object literal of a large anonymous type that is only used as a base. */
export function dropUnwritableFields({ units }: Model): void {
  const written = new Set<TypeDeclaration>();
  const seen = new Set<Type>();
  const note = (type: Type): void => {
    if (seen.has(type)) return;
    seen.add(type);
    someType(type, (part) => part.kind === "reference" && !written.add(part.declaration));
  };
  const objects = units.flatMap(({ declarations }) => declarations);
  for (const entry of units.flatMap(({ entries }) => entries)) visitEntry(entry, note);
  for (const each of objects)
    visitDeclaration(each.kind === "object" ? { ...each, bases: [] } : each, note);
  for (const each of objects) {
    const isWide = each.kind === "object" && (each.fields?.length ?? 0) > mostCopiedMembers;
    if (isWide && each.isAnonymous && !written.has(each))
      Object.assign(each, { fields: undefined, isInternal: true });
  }
}
