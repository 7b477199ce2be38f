import type { Key, Member, ObjectDeclaration } from "../../model/declarations.js";
import { Namer } from "./namer.js";

/** The C++ name of each member that a type declares itself. */
export function memberNamesOf(
  { members }: ObjectDeclaration,
  namer = new Namer(),
): Map<Member, string> {
  const names = namer.claimAll(members.map(({ key }) => keyText(key)));
  return new Map(members.map((member) => [member, names.get(keyText(member.key)) ?? ""]));
}

/** A symbol's key cannot be mistaken for a string's. */
function keyText({ name, symbol }: Key): string {
  return symbol ? name.replace("_", "\0") : name;
}
