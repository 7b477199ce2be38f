/** An object type as a declaration in `tc::decl`. */
import { cppIdentifier } from "../../cpp/escape.js";
import { type CppItem, type CppStruct, statement } from "../../cpp/syntax.js";
import { type CppType, dependent } from "../../cpp/types.js";
import { amended, concatenated } from "../../model/collections.js";
import type { Member, ObjectDeclaration, Signature } from "../../model/declarations.js";
import { allEntries, visitMember } from "../../model/traverse.js";
import {
  referenceTo,
  someType,
  type Type,
  typeArgumentsOf,
  type TypeParameter,
} from "../../model/types.js";
import { fieldNamesOf } from "../names/field-names.js";
import { memberNamesOf } from "../names/member-names.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { bind, type Bindings, noBindings, templateOf } from "../types/bindings.js";

import { type Context, lowerCallable } from "./functions.js";
import { layer } from "./layer.js";
import { lowerMember } from "./members.js";
import { lowerNestedEntries } from "./scopes.js";
import type { SharedLayer } from "./shared-layers.js";
import { lowerSubclassing } from "./subclassing.js";
import { traitsOf } from "./traits.js";

export type Tools = Pick<Context, "types" | "thunks">;

const self = dependent("typename B_::jst_self", "This");

export function lowerObject(
  declaration: ObjectDeclaration,
  tools: Tools,
  shared: readonly SharedLayer[],
): CppStruct {
  const { members, fields, nested, isOpaque } = declaration;
  const name = tools.types.nameOf(declaration);
  const namer = new Namer();
  const memberNames = memberNamesOf(declaration, namer);
  const protectedNames = namer.claimAll(
    declaration.subclassing?.members.map(({ key }) => key.name) ?? [],
  );
  const isGeneric = declaration.typeParameters.length > 0;
  const { template, bindings, outerNames } = templateOf(
    declaration,
    name,
    isGeneric
      ? [
          ...memberNames.values(),
          ...protectedNames.values(),
          ...fieldNamesOf(declaration).values(),
          ...[...allEntries(nested)].map((entry) => cppIdentifier(entry.name)),
        ]
      : [],
  );
  const context = memberContext(tools, bindings, outerNames);
  const own = [...memberNames].filter(
    ([, each]) => !isOpaque && !shared.some((layer) => layer.members.has(each)),
  );
  const functions = concatenated(
    own.map(([member, each]) => lowerMember(each, member, { key: member.key }, context)),
  );
  const given = isGeneric
    ? `<${[...bindings.parameters.values()].map(({ text }) => text).join(", ")}>`
    : "";
  // A template's argument needs `typename`, which a base class may not have.
  const below = shared.reduce(
    (base, each, position) =>
      `decl::${each.name}${given}::template jst_members<${position > 0 ? "typename " : ""}${base}>`,
    "B_",
  );
  const statics = lowerStatics(declaration, context);
  const layerNames = new Namer([name, ...generatedNamespaces], outerNames);
  const items = [
    ...traitsOf(declaration, (type) => tools.types.spell(type, bindings).text, tools.thunks),
    ...(fields
      ? [
          statement(
            `using jst_fields = ${tools.types.spellFields(referenceTo(declaration), bindings)}`,
          ),
        ]
      : []),
    ...(members.some(mentionsThis)
      ? [statement("static constexpr bool jst_uses_this = true")]
      : []),
    ...(functions.length + shared.length > 0
      ? [layer("jst_members", functions, layerNames, below)]
      : []),
    ...(statics.length > 0
      ? [layer("jst_statics", [statement("using B_::B_"), ...statics], layerNames)]
      : []),
    ...lowerSubclassing(declaration, protectedNames, context, layerNames),
  ];
  return { kind: "struct", template, name, base: "jst::declared", items };
}

export function lowerSharedLayer({ name, owner, members }: SharedLayer, tools: Tools): CppStruct {
  const { template, bindings, outerNames } = templateOf(owner, name, members.keys());
  const context = memberContext(tools, bindings, outerNames);
  const functions = [...members].flatMap(([each, member]) =>
    lowerMember(each, member, { key: member.key }, context),
  );
  const layerNames = new Namer([name, ...generatedNamespaces], outerNames);
  const items = [layer("jst_members", functions, layerNames)];
  return { kind: "struct", template, name, base: "jst::declared", items };
}

function memberContext(
  { types, thunks }: Tools,
  { parameters }: Bindings,
  outerNames: Namer,
): Context {
  return { types, thunks, bindings: { parameters, self }, outerNames, role: "member" };
}

/** Type arguments are inferred from a `this` parameter, so that counts too. */
function mentionsThis(member: Member): boolean {
  const isThis = (type: Type): boolean => type.kind === "parameter" && type.parameter.isThis;
  let found = member.calls.some(({ receiver }) => receiver);
  visitMember(member, (type) => (found ||= someType(type, isThis)));
  return found;
}

function lowerStatics(declaration: ObjectDeclaration, context: Context): CppItem[] {
  const { calls, constructs, value, nested } = declaration;
  const concrete = (signatures: readonly Signature[]): Signature[] =>
    signatures.filter(({ isAbstract }) => !isAbstract);
  const tag = "create_js_object";
  return [
    ...(value ? lowerConstructors(declaration, concrete(value.constructs), context) : []),
    ...lowerCallable(
      { name: "operator()", access: { action: "call" }, signatures: calls },
      context,
    ),
    ...lowerCallable(
      { name: "operator()", access: { action: "new" }, signatures: concrete(constructs), tag },
      context,
    ),
    ...lowerNestedEntries(
      nested,
      amended(context, { bindings: noBindings, role: "static", classPath: value?.path }),
    ),
  ];
}

/** In `new <T>(...): Set<T>`, `T` is not inferred: it is the argument of the type being made. */
function lowerConstructors(
  declaration: ObjectDeclaration,
  constructs: readonly Signature[],
  context: Context,
): CppItem[] {
  const given: [TypeParameter, CppType][] = [];
  const signatures = constructs.map((signature): Signature => {
    const { result } = signature;
    const made =
      result.kind === "reference" && result.declaration === declaration
        ? typeArgumentsOf(result)
        : [];
    const fixed = declaration.typeParameters.flatMap((own, position) => {
      const argument = made[position];
      const type = context.bindings.parameters.get(own);
      if (argument?.kind !== "parameter" || !type) return [];
      given.push([argument.parameter, type]);
      return argument.parameter;
    });
    const typeParameters = signature.typeParameters.filter(
      (parameter) => !fixed.includes(parameter),
    );
    return { ...signature, typeParameters, result: { kind: "primitive", name: "object" } };
  });
  return lowerCallable(
    {
      name: "jst_statics",
      access: { action: "new", owner: declaration.value?.path },
      signatures,
      tag: "create_js_object",
    },
    { ...context, bindings: bind(context.bindings, given), role: "constructor" },
  );
}
