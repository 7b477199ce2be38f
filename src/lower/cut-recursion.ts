/** C++ would never finish deciding a conditional type that needs itself, so there it is `any`. */
import type { ConditionalDeclaration, Model, TypeDeclaration } from "../model/declarations.js";
import { visitDeclaration } from "../model/traverse.js";
import { anyType, mapType, someType, type Type } from "../model/types.js";

type Parts = ConditionalDeclaration["parts"];

export function cutRecursiveConditionals({ units }: Model): void {
  const all = units
    .flatMap(({ declarations }) => declarations)
    .filter((each) => each.kind === "conditional");
  // A branch that is just another conditional type decides the rest, so it is cut last.
  const inner = all.map((each) =>
    withoutCycles(each, ({ yes, no }, use) => use !== yes && use !== no),
  );
  all.forEach((each, position) => (each.parts = inner[position] ?? each.parts));
  // The last of a chain was made last, and is the one that starts it again.
  for (const each of all.toReversed()) each.parts = withoutCycles(each, () => true);
}

function withoutCycles(
  owner: ConditionalDeclaration,
  mayCut: (parts: Parts, use: Type) => boolean,
): Parts {
  const { parts } = owner;
  const cut = (type: Type): Type =>
    mapType(type, (use) =>
      use.kind === "reference" && mayCut(parts, use) && leadsTo(use.declaration, owner)
        ? anyType
        : undefined,
    );
  return {
    check: cut(parts.check),
    pattern: cut(parts.pattern),
    yes: cut(parts.yes),
    no: cut(parts.no),
  };
}

/** The members of an object type are resolved only on use, so they lead nowhere. */
function leadsTo(start: TypeDeclaration, goal: ConditionalDeclaration): boolean {
  const reached = new Set([start]);
  for (const declaration of reached) {
    if (declaration.kind === "object") continue;
    visitDeclaration(declaration, (type) =>
      someType(type, (part) => part.kind === "reference" && !reached.add(part.declaration)),
    );
  }
  return reached.has(goal);
}
