import type { Member, Model, ObjectDeclaration } from "../model/declarations.js";
import type { Shapes } from "./merge-shapes.js";

/**
 * An override that says what is inherited anyway costs compile time for nothing. Most of the DOM's
 * `addEventListener` overloads are such, once `this` is left out of their listeners.
 */
export function dropRepeatedMembers({ units }: Model, shapes: Shapes): void {
  const objects = units
    .flatMap((unit) => unit.declarations)
    .filter((each) => each.kind === "object");
  const declared = new Map(
    objects.map((each) => [each, new Map(each.members.map((member) => [member.key.name, member]))]),
  );

  /** The bases' members of this name. `undefined` stands for one that type arguments may change. */
  const inherited = ({ bases }: ObjectDeclaration, name: string): (Member | undefined)[] =>
    bases.flatMap((base) => {
      if (base.kind !== "reference" || base.declaration.kind !== "object") return [];
      const own = declared.get(base.declaration)?.get(name);
      const ofBases = own ? [own] : inherited(base.declaration, name);
      const isPlain = base.declaration.typeParameters.length === 0 && !base.declaration.isOpaque;
      return isPlain ? ofBases : ofBases.map(() => undefined);
    });

  for (const declaration of objects.filter(({ typeParameters }) => typeParameters.length === 0)) {
    declaration.members = declaration.members.filter((member) => {
      // Only camel-case methods are dropped, since other names may collide in C++ and need a
      // suffix.
      if (member.calls.length === 0 || !/^[a-z]+[A-Z][A-Za-z]*$/.test(member.key.name)) return true;
      const ofBases = inherited(declaration, member.key.name);
      const shape = ofBases.length > 0 ? shapes.memberText(member, []) : "";
      return (
        ofBases.length === 0 ||
        ofBases.some((ofBase) => !ofBase || shapes.memberText(ofBase, []) !== shape)
      );
    });
  }
}
