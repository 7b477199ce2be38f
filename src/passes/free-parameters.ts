import type { Model, TypeDeclaration } from "../model/declarations.js";
import { visitDeclaration } from "../model/traverse.js";
import { someType, type TypeParameter } from "../model/types.js";

/** An anonymous type becomes a template over the type parameters that it mentions. */
export function bindFreeParameters({ units }: Model): void {
  const users = new Map<TypeDeclaration, Set<TypeDeclaration>>();
  const pending = new Set(
    units.flatMap((unit) => unit.declarations).filter(({ isAnonymous }) => isAnonymous),
  );
  for (const declaration of pending) {
    pending.delete(declaration);
    const free = freeParametersOf(declaration, (used) => {
      users.set(used, (users.get(used) ?? new Set<TypeDeclaration>()).add(declaration));
    });
    if (free.length === declaration.typeParameters.length) continue;
    declaration.typeParameters = free;
    for (const user of users.get(declaration) ?? []) pending.add(user);
  }
}

function freeParametersOf(
  declaration: TypeDeclaration,
  onUse: (used: TypeDeclaration) => void,
): TypeParameter[] {
  const free = new Set(declaration.typeParameters);
  // Fields are skipped. They repeat the members, but a generic method's own type parameters would
  // look free there.
  const body = declaration.kind === "object" ? { ...declaration, fields: undefined } : declaration;
  visitDeclaration(body, (type, bound) =>
    someType(type, (part) => {
      if (part.kind === "parameter" && !bound.includes(part.parameter)) free.add(part.parameter);
      if (part.kind === "reference" && part.declaration.isAnonymous) onUse(part.declaration);
      return false;
    }),
  );
  return [...free];
}
