/** The members that `->` reaches on a union; see the runtime's `members.h`. */
import { cppString } from "../../cpp/escape.js";
import type { CppStruct } from "../../cpp/syntax.js";
import { dependent } from "../../cpp/types.js";
import type { UnionMembers, Member } from "../../model/declarations.js";
import { visitMember } from "../../model/traverse.js";
import {
  anyType,
  membersOf,
  referenceTo,
  someType,
  type Type,
  unionOf,
} from "../../model/types.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { bind, noBindings } from "../types/bindings.js";
import type { Context } from "./functions.js";
import { layer } from "./layer.js";
import { lowerMember } from "./members.js";
import type { Tools } from "./objects.js";

function isOpen(type: Type): boolean {
  return someType(type, ({ kind }) => kind === "parameter");
}

/** A generic union is known by its templates alone, and C++ computes the types of its properties. */
export function lowerUnionMembers(
  { union, declaration }: UnionMembers,
  tools: Tools,
): { key: string; struct: CppStruct } | undefined {
  const isGeneric = isOpen(union);
  const key = isGeneric ? templatesKey(union, tools) : tools.types.spell(union, noBindings).text;
  if (key === undefined) return undefined;
  const names = new Namer().claimAll(declaration.members.map((member) => member.key.name));
  const items = declaration.members.flatMap((member) => {
    const computed = { name: "Property", isThis: false };
    const text = `jst::at<typename B_::jst_self, jst::literal<${cppString(member.key.name)}>>`;
    const context: Context = {
      ...tools,
      bindings: bind(noBindings, [[computed, { ...dependent(text), isComputed: true }]]),
      outerNames: new Namer(),
      role: "member",
    };
    const read: Type | undefined =
      isGeneric && member.read ? { kind: "parameter", parameter: computed } : member.read;
    if (isGeneric && !read && mentionsParameters(member)) return [];
    return lowerMember(
      names.get(member.key.name) ?? "",
      { ...member, read },
      { key: member.key },
      context,
    );
  });
  const name = tools.types.nameOf(declaration);
  return {
    key,
    struct: {
      kind: "struct",
      template: [],
      name,
      base: "jst::declared",
      items: [layer("jst_members", items, new Namer([name, ...generatedNamespaces]))],
    },
  };
}

function mentionsParameters(member: Member): boolean {
  let found = false;
  visitMember(member, (type) => (found ||= isOpen(type)));
  return found;
}

/** The union with `any` for every type argument, as the runtime's `generic_union` has it. */
function templatesKey(union: Type, { types }: Tools): string | undefined {
  const erased: Type[] = [];
  for (const member of membersOf(union)) {
    if (!isOpen(member) && member.kind !== "reference") erased.push(member);
    else if (member.kind !== "reference" || member.declaration.kind !== "object") return undefined;
    else
      erased.push(
        referenceTo(
          member.declaration,
          member.declaration.typeParameters.map(() => anyType),
        ),
      );
  }
  return `jst::generic_union<${types.spell(unionOf(erased), noBindings).text}>`;
}
