/** What a declaration tells `jst::extends`; see the runtime's `base_class.h`. */
import { cppString } from "../../cpp/escape.js";
import { type CppItem, statement } from "../../cpp/syntax.js";
import { functionTypeOf, type ObjectDeclaration } from "../../model/declarations.js";
import type { Type } from "../../model/types.js";
import type { Namer } from "../names/namer.js";
import type { Context } from "./functions.js";
import { layer } from "./layer.js";
import { lowerMember } from "./members.js";
import { keysTrait } from "./traits.js";

/** `memberNames` holds the C++ name of each protected member, by its key. */
export function lowerSubclassing(
  { subclassing, value, name }: ObjectDeclaration,
  memberNames: ReadonlyMap<string, string>,
  context: Context,
  layerNames: Namer,
): CppItem[] {
  const { members = [], constructs = [], abstractKeys = [] } = subclassing ?? {};
  const bindings = { ...context.bindings, self: undefined };
  const spell = (type: Type): string => context.types.spell(type, bindings).text;
  const list = (alias: string, texts: readonly string[]): CppItem =>
    statement(`using ${alias} = jst::list<${texts.join(", ")}>`);
  const items: CppItem[] = [];

  if (members.length > 0) {
    const types = members.map(({ read, write }) => read ?? write);
    const functions = members.flatMap((member) =>
      lowerMember(memberNames.get(member.key.name) ?? "", member, { key: member.key }, context),
    );
    items.push(
      {
        kind: "struct",
        template: [],
        name: "jst_protected",
        items: [
          keysTrait(members.map(({ key }) => key.name)),
          list(
            "types",
            types.map((type) => (type ? spell(type) : "jst::method")),
          ),
        ],
      },
      layer("jst_protected_members", functions, layerNames),
    );
  }

  const concrete = value?.constructs.filter(({ isAbstract }) => !isAbstract) ?? [];
  const superCalls = [...(concrete.length > 0 ? [] : (value?.constructs ?? [])), ...constructs];
  // The trait `value` already gives the last public constructor, be it abstract or not.
  if (value && (superCalls.length > 1 || constructs.length > 0))
    items.push(list("jst_super_calls", superCalls.map(functionTypeOf).map(spell)));

  if (abstractKeys.length > 0) {
    const checks = abstractKeys.map((key) => {
      const text = `${name.at(-1)}.${key} is abstract: define it, and list it in TC_JS_CLASS`;
      return statement(`static_assert(B_::template lists<${cppString(key)}>, ${cppString(text)})`);
    });
    items.push({ kind: "struct", template: ["class B_"], name: "jst_abstract", items: checks });
  }
  return items;
}
