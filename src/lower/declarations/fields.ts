/** The aggregates in `tc::fields`, by which designators write an object literal. */
import { cppString } from "../../cpp/escape.js";
import { type CppStruct, statement } from "../../cpp/syntax.js";
import type { Field, ObjectDeclaration } from "../../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../../model/types.js";
import { fieldNamesOf } from "../names/field-names.js";
import { type Bindings, templateOf } from "../types/bindings.js";
import { enumeratorsOf } from "../types/enumerators.js";
import { asParameter } from "../types/integers.js";
import type { TypeSpeller } from "../types/type-speller.js";

/** The literal of a type with more fields is stored sparsely; see the runtime's `wide_fields.h`. */
const mostSlotFields = 32;

export function lowerFields(declaration: ObjectDeclaration, types: TypeSpeller): CppStruct[] {
  const { fields } = declaration;
  if (!fields) return [];
  const name = types.fieldsNameOf(declaration);
  const names = fieldNamesOf(declaration);
  const { template, bindings } = templateOf(declaration, name, names.values());
  const isWide = fields.length > mostSlotFields;
  const members = fields.map((field) => {
    const type = typeOf(field, isWide, types, bindings);
    return statement(`${type} ${names.get(field.name)}${field.isOptional ? "{}" : ""}`);
  });
  const mode = (alias: string, kind: string): string => {
    const text = `jst::${kind}_field<B_...>`;
    return `using ${alias} = ${isWide ? `jst::sparse<${text}>` : text}`;
  };
  const keys = cppString(JSON.stringify(fields.map((field) => field.name)));
  const traits = [
    `static constexpr const char* jst_keys = ${keys}`,
    ...(fields.some(({ isOptional }) => !isOptional) ? [mode("Req_", "required")] : []),
    ...(fields.some(({ isOptional }) => isOptional) ? [mode("Opt_", "optional")] : []),
  ];
  return [
    {
      kind: "struct",
      template: [...template, "class... B_"],
      name,
      base: "B_...",
      items: [
        ...traits.map(statement),
        ...(members.length > 1 ? [{ kind: "anyOrder", items: members } as const] : members),
      ],
    },
  ];
}

function typeOf(
  { type, isOptional, flag }: Field,
  isWide: boolean,
  types: TypeSpeller,
  bindings: Bindings,
): string {
  const { text } = asParameter(type, types.spell(type, bindings));
  const only =
    type.kind === "enumMember" ? `${text}{${enumeratorsOf(type.declaration).get(type.key)}}` : flag;
  const mode = isOptional ? "Opt_" : "Req_";
  if (only !== undefined) return `jst::flag<${only}, ${mode}>`;
  const isSimple = isWide && isOptional && !membersOf(type).some(mayTakeBraces);
  return `jst::${isSimple ? "simple_in" : "in"}<${text}, ${mode}>`;
}

function mayTakeBraces(type: Type): boolean {
  if (type.kind === "primitive") return isPrimitive(type, "any", "object");
  if (type.kind === "reference") return !["enum", "literals"].includes(type.declaration.kind);
  return type.kind !== "function" && type.kind !== "enumMember";
}
