import { groupBy } from "../model/collections.js";
import {
  emptyObject,
  type Member,
  type Model,
  mostCopiedMembers,
  type ObjectDeclaration,
} from "../model/declarations.js";
import { referenceTo } from "../model/types.js";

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
      declaration.members = declaration.members.filter(({ origin }) => !groups.has(origin));
    }
  }
}

function groupsOf(members: readonly Member[]): Map<string | undefined, Member[]> {
  if (members.length <= mostCopiedMembers) return new Map();
  const groups = [...groupBy(members, ({ origin }) => origin)];
  return new Map(groups.filter(([origin, group]) => origin && group.length >= fewestSharedMembers));
}
