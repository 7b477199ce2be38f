/** What a declaration tells the runtime about its type; see `jst::declared`. */
import { cppString } from "../../cpp/escape.js";
import { type CppItem, statement } from "../../cpp/syntax.js";
import {
  functionTypeOf,
  type Member,
  type ObjectDeclaration,
  type Signature,
} from "../../model/declarations.js";
import type { Type } from "../../model/types.js";
import type { Thunks } from "../thunks/thunks.js";

export function keysTrait(keys: readonly string[]): CppItem {
  const text = cppString(keys, "\\377").replace(/"$/, '\\376"');
  return statement(`static constexpr const char* keys = ${text}`);
}

export function traitsOf(
  declaration: ObjectDeclaration,
  spell: (type: Type) => string,
  thunks: Thunks,
): CppItem[] {
  const { bases, conforms, indexes, calls, constructs, value, isClass } = declaration;
  const members = declaration.members.filter(({ key }) => !key.symbol);
  const traits: CppItem[] = [];
  const list = (name: string, texts: readonly string[]): void => {
    if (texts.length > 0) traits.push(statement(`using ${name} = jst::list<${texts.join(", ")}>`));
  };
  const constant = (type: string, name: string, text: string): void => {
    traits.push(statement(`static constexpr ${type} ${name} = ${text}`));
  };
  const constructor = (signature: Signature): string => {
    const type = spell(functionTypeOf(signature));
    return signature.isAbstract ? `jst::abstract<${type}>` : type;
  };
  const typeOf = ({ read, write, calls: [only, ...others] }: Member): string => {
    const isSimple = only && others.length === 0 && only.typeParameters.length === 0 && !isClass;
    const type = read ?? write ?? (isSimple ? functionTypeOf(only) : undefined);
    return type ? spell(type) : "jst::method";
  };

  list("bases", bases.map(spell));
  list("conforms", conforms.map(spell));
  if (members.length > 0) traits.push(keysTrait(members.map(({ key }) => key.name)));
  list("types", members.map(typeOf));
  list(
    "indexes",
    indexes.map(
      (each) =>
        `jst::index<${spell(each.key)}, ${spell(each.value)}${each.isReadonly ? ", jst::readonly" : ""}>`,
    ),
  );
  list(
    "jst_flags",
    (declaration.fields ?? []).flatMap(({ name, flag }) =>
      flag === undefined
        ? []
        : `jst::literal_field<jst::literal<${cppString(name)}>, jst::known_bool<${flag}>>`,
    ),
  );
  if (declaration.variance)
    constant("const char*", "variance", `"${declaration.variance.join("")}"`);
  // A member with a symbol for its key is not in `keys`, so only declared conversions are safe.
  if (
    isClass ||
    declaration.members.some(
      ({ key, isOptional }) => key.symbol && !isOptional && declaration.unit.kind === "es",
    )
  ) {
    constant("bool", "is_class", "true");
  }
  if (declaration.isAnonymous) constant("bool", "is_anonymous", "true");
  const call = calls.at(-1);
  if (call) traits.push(statement(`using callable = ${spell(functionTypeOf(call))}`));
  list("overloads", calls.slice(0, -1).map(functionTypeOf).map(spell));
  const construct = constructs.at(-1);
  if (construct) traits.push(statement(`using constructs = ${constructor(construct)}`));
  if (value) {
    constant("auto", "path", thunks.pathConstant(value.path));
    const last = value.constructs.at(-1);
    const type = value.type ? spell(value.type) : last && `jst::constructor<${constructor(last)}>`;
    if (type) traits.push(statement(`using value = ${type}`));
  }
  const required = declaration.members.filter(({ isOptional }) => !isOptional);
  if (required.length > 0 && !(isClass && value)) {
    const shape = required
      .filter(({ key }) => !key.symbol)
      .map(({ key, literals }) => [key.name, ...(literals ?? [])]);
    constant("const char*", "shape", cppString(JSON.stringify(shape)));
  }
  return traits;
}
