import type { Model } from "../model/declarations.js";
import { visitDeclaration, visitEntry } from "../model/traverse.js";
import { Reach } from "./reach.js";

/** Reading makes anonymous types that nothing ends up using, such as ignored type arguments. */
export function dropUnusedTypes({ units }: Model): void {
  const reach = new Reach();
  for (const { entries, declarations, unionMembers } of units) {
    for (const entry of entries) visitEntry(entry, reach.addType);
    for (const declaration of declarations) if (!declaration.isAnonymous) reach.add(declaration);
    for (const { union, declaration } of unionMembers) {
      reach.addType(union);
      visitDeclaration(declaration, reach.addType);
    }
  }
  const { declarations: used } = reach.follow();
  for (const unit of units) unit.declarations = unit.declarations.filter((each) => used.has(each));
}
