/** A C++ file that uses every member of some units, since templates hide errors until they are used. */
import fs from "node:fs";
import Mustache from "mustache";
import type { CppFunction, CppItem, CppStruct, CppUnit } from "../../src/cpp/syntax.js";
import { isLibrary } from "../../src/model/declarations.js";

const template = fs.readFileSync(new URL("instantiation.cpp.mustache", import.meta.url), "utf8");

/** TypeScript's own libraries are left out unless they are inputs. */
export function instantiationText(units: readonly CppUnit[], header: string): string {
  const bodies = units
    .filter(({ unit }) => unit.isInput || !isLibrary(unit))
    .flatMap(({ definitions, names }) => [
      ...definitions.flatMap((item) =>
        item.kind === "struct" && item.base ? [usesOfDeclaration(item)] : [],
      ),
      usesOfScope(names, "::tc::js::").join("\n"),
    ]);
  return Mustache.render(
    template,
    {
      header,
      uses: bodies.map((body, number) => ({ body, number })),
    },
    {},
    { escape: String },
  );
}

/** `any` satisfies every constraint. */
function asAny(names: readonly string[]): string {
  return names.map((name) => `using ${name} = jst::any; `).join("");
}

function usesOfDeclaration({ template, name, items }: CppStruct): string {
  const parameters = template.map((parameter) => parameter.replace("class ", ""));
  const declaration = `decl::${name}${parameters.length > 0 ? `<${parameters.join(", ")}>` : ""}`;
  const layer = (called: string): readonly CppItem[] =>
    items.find((item): item is CppStruct => item.kind === "struct" && item.name === called)
      ?.items ?? [];
  return [
    `${asAny(parameters)}using jst_subject = jst::ref<${declaration}>;`,
    "struct B_ { using jst_self = jst_subject; };",
    "static_assert(jst_is_sound<jst_subject>());",
    ...usesOfScope(layer("jst_members"), "jst_value<jst_subject>()->"),
    ...usesOfScope(layer("jst_protected_members"), "jst_as_subclass<jst_subject>()->"),
    ...usesOfScope(layer("jst_statics"), "jst_subject::"),
  ].join("\n");
}

function usesOfScope(items: readonly CppItem[], prefix: string): string[] {
  return items.flatMap((item) => {
    if (item.kind === "function") return item.sample ? [callOf(item, item.sample, prefix)] : [];
    if (item.kind === "namespace" || item.kind === "struct")
      return usesOfScope(item.items, `${prefix}${item.name}::`);
    if (item.kind !== "alias") return [];
    const given = item.template.map((parameter) =>
      parameter.startsWith("auto ") ? parameter.replace(/^.*? = /, "") : "jst::any",
    );
    const lists = given.length > 0 ? [`<${given.join(", ")}>`, "<>"] : [""];
    return lists.map((list) => `jst_value<${prefix}${item.name}${list}>();`);
  });
}

function callOf(
  { role, name }: CppFunction,
  sample: NonNullable<CppFunction["sample"]>,
  prefix: string,
): string {
  const { typeParameters, leading, argumentTypes } = sample;
  const values = [...leading, ...argumentTypes.map((type) => `jst_value<${type}>()`)].join(", ");
  const given = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  const owner = name === "operator()" ? "jst_value<jst_subject>()." : prefix;
  const callee = role === "constructor" ? "jst_subject" : owner + name + given;
  return `{ ${asAny(typeParameters)}(void)${callee}(${values}); }`;
}
