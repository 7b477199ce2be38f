import {
  emptyObject,
  type Member,
  type Model,
  type ObjectDeclaration,
  type TypeDeclaration,
} from "../model/declarations.js";
import { visitDeclaration, visitEntry } from "../model/traverse.js";
import { referenceTo, someType, type Type } from "../model/types.js";

const fewestSharedMembers = 12;

/**
 * `Omit<Props, "a">` and `Partial<Props>` copy hundreds of members. Those that come from one
 * interface move to a base of their own, which merges with the equal bases of other such types.
 */
export function shareCopiedMembers({ units }: Model): void {
  for (const { declarations } of units) {
    for (const declaration of [...declarations]) {
      if (declaration.kind !== "object" || !declaration.isAnonymous) continue;
      const groups = groupsOf(declaration.members);
      if (groups.size === 0 || declaration.bases.length > 0) continue;
      const bases = [...groups].map(([origin, members]): ObjectDeclaration => {
        const { unit, distinction } = declaration;
        const name = [`${declaration.name.join("_")}_${origin}`];
        return {
          ...emptyObject({ unit, name, distinction, isAnonymous: true, typeParameters: [] }),
          members,
          isInternal: true,
        };
      });
      declarations.push(...bases);
      declaration.bases = bases.map((base) => referenceTo(base));
      declaration.members = declaration.members.filter(
        ({ origin }) => origin === undefined || !groups.has(origin),
      );
    }
  }
}

function groupsOf(members: readonly Member[]): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (const member of members.length > 4 * fewestSharedMembers ? members : []) {
    if (member.origin === undefined) continue;
    const group = groups.get(member.origin);
    if (group) group.push(member);
    else groups.set(member.origin, [member]);
  }
  return new Map([...groups].filter(([, group]) => group.length >= fewestSharedMembers));
}

/** An anonymous type that is only ever a base is never written as a literal. */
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
    const isWide = each.kind === "object" && (each.fields?.length ?? 0) > 4 * fewestSharedMembers;
    if (isWide && each.isAnonymous && !written.has(each))
      Object.assign(each, { fields: undefined, isInternal: true });
  }
}
