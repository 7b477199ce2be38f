/** The aggregates in `tc::fields`, by which designators write an object literal. */
import { cppString } from "../../cpp/escape.js";
import { type CppStruct, statement } from "../../cpp/syntax.js";
import type { Field, ObjectDeclaration } from "../../model/declarations.js";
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
  const members = fields.map((field) =>
    statement(
      `${typeOf(field, types, bindings)} ${names.get(field.name)}${field.isOptional ? "{}" : ""}`,
    ),
  );
  const mode = (alias: string, kind: string): string => {
    const text = `jst::${kind}_field<B_...>`;
    return `using ${alias} = ${fields.length > mostSlotFields ? `jst::sparse<${text}>` : text}`;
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

function typeOf({ type, isOptional, flag }: Field, types: TypeSpeller, bindings: Bindings): string {
  const { text } = asParameter(type, types.spell(type, bindings));
  const only =
    type.kind === "enumMember" ? `${text}{${enumeratorsOf(type.declaration).get(type.key)}}` : flag;
  const mode = isOptional ? "Opt_" : "Req_";
  return only === undefined ? `jst::in<${text}, ${mode}>` : `jst::flag<${only}, ${mode}>`;
}
