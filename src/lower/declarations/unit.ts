import { cppString, shortHash } from "../../cpp/escape.js";
import { type CppItem, type CppUnit, statement, type StructHook } from "../../cpp/syntax.js";
import { dependent } from "../../cpp/types.js";
import { isLibrary, type TypeDeclaration, type Unit } from "../../model/declarations.js";
import type { FlatNames } from "../names/name-declarations.js";
import { Namer } from "../names/namer.js";
import type { TypeScriptNames } from "../names/typescript-names.js";
import { Thunks } from "../thunks/thunks.js";
import { bind, noBindings, templateOf } from "../types/bindings.js";
import { TypeSpeller } from "../types/type-speller.js";
import { enumForward, lowerEnum } from "./enums.js";
import { lowerFields } from "./fields.js";
import { lowerObject, lowerSharedLayer, type Tools } from "./objects.js";
import { lowerNamespace, type Namespace } from "./scopes.js";
import { planSharedLayers, type SharedLayer } from "./shared-layers.js";
import { keysTrait } from "./traits.js";
import { lowerUnionMembers } from "./union-members.js";

export function lowerUnit(
  unit: Unit,
  flatNames: FlatNames,
  typeScriptNames: TypeScriptNames,
  root: Namespace,
  onStruct: StructHook,
): CppUnit {
  const identifier = identifierOf(unit);
  const types = new TypeSpeller(flatNames);
  const tools = { types, thunks: new Thunks(identifier) };
  const shared = planSharedLayers(unit, types);
  const sharedStructs = [...new Set([...shared.values()].flat())].map((each) =>
    onStruct(lowerSharedLayer(each, tools)),
  );
  const definitions = unit.declarations.flatMap((declaration) =>
    lowerDeclaration(declaration, tools, shared, typeScriptNames.get(declaration)).map((item) =>
      item.kind === "struct" ? onStruct(item) : item,
    ),
  );
  const unionMembers = new Map<string, string>();
  for (const common of unit.unionMembers) {
    const lowered = lowerUnionMembers(common, tools);
    if (!lowered || unionMembers.has(lowered.key)) continue;
    unionMembers.set(lowered.key, lowered.struct.name);
    definitions.push(onStruct(lowered.struct));
  }
  const names = lowerNamespace(unit.entries, root, {
    ...tools,
    bindings: noBindings,
    outerNames: new Namer(),
    role: "free",
  });

  const fields = unit.declarations.flatMap((each) =>
    each.kind === "object" ? lowerFields(each, types).map(onStruct) : [],
  );

  const fieldForwards = [...types.mentionedFields].map(
    ([name, { typeParameters }]) =>
      `template <${"class, ".repeat(typeParameters.length)}class...> struct ${name}`,
  );
  const mentioned = [...types.mentioned];
  const forwards = mentioned
    .map((declaration) => forwardDeclaration(declaration, types.nameOf(declaration)))
    .sort();
  const needs = [...new Set(mentioned.map((declaration) => declaration.unit))].filter(
    (other) => other !== unit,
  );
  return {
    unit,
    identifier,
    needs,
    forwards: forwards.map(statement),
    fieldForwards: fieldForwards.sort().map(statement),
    fields,
    aliases: [...types.aliases.values()].map(statement),
    definitions: [...sharedStructs, ...definitions],
    thunks: tools.thunks.all,
    unionMembers,
    names,
  };
}

function identifierOf(unit: Unit): string {
  const { kind, name } = unit;
  const readable = name.replace(/^@/, "").replace(/\W/g, "_");
  return isLibrary(unit) ? readable : `${readable}_${shortHash(`${kind} ${name}`, 4)}`;
}

function forwardDeclaration(declaration: TypeDeclaration, name: string): string {
  if (declaration.kind === "enum") return enumForward(declaration, name);
  const parameters = declaration.typeParameters.map(() => "class");
  return `${parameters.length > 0 ? `template <${parameters.join(", ")}> ` : ""}struct ${name}`;
}

/** The runtime takes a named type's C++ name for its TypeScript name, unless this trait is there. */
function nameTrait({ isAnonymous }: TypeDeclaration, cppName: string, name = ""): CppItem[] {
  if (name === (isAnonymous ? "" : cppName)) return [];
  return [statement(`static constexpr const char* jst_name = ${cppString(name)}`)];
}

function lowerDeclaration(
  declaration: TypeDeclaration,
  tools: Tools,
  shared: ReadonlyMap<TypeDeclaration, readonly SharedLayer[]>,
  typeScriptName?: string,
): CppItem[] {
  const name = tools.types.nameOf(declaration);
  switch (declaration.kind) {
    case "object": {
      const struct = lowerObject(declaration, tools, shared.get(declaration) ?? []);
      return [
        { ...struct, items: [...nameTrait(declaration, name, typeScriptName), ...struct.items] },
      ];
    }
    case "enum":
      return lowerEnum(declaration, name, tools.thunks);
    case "literals":
      return [{ kind: "struct", template: [], name, items: [keysTrait(declaration.values)] }];
    case "conditional": {
      const { typeParameters, distributed, inferred, mapping, parts } = declaration;
      const { template, bindings } = templateOf(declaration, name);
      const inner = bind(
        bindings,
        inferred.map((parameter, i) => [parameter, dependent(`jst::var<${i}>`)]),
      );
      const items = [
        ...Object.entries(parts).map(
          ([part, type]) =>
            `using ${mapping ? "jst_" : ""}${part} = ${tools.types.spell(type, inner).text}`,
        ),
        ...(mapping
          ? [
              `static constexpr auto jst_optionality = jst::optionality::${mapping.optionality}`,
              `static constexpr bool jst_maps_array = ${mapping.isArray}`,
            ]
          : [`static constexpr int inferred = ${inferred.length}`]),
        `static constexpr int distributed = ${distributed ? typeParameters.indexOf(distributed) : -1}`,
      ];
      return [{ kind: "struct", template, name, items: items.map(statement) }];
    }
    case "recursive": {
      const { template, bindings } = templateOf(declaration, name);
      const type = tools.types.spell(declaration.type, bindings).text;
      return [{ kind: "struct", template, name, items: [statement(`using type = ${type}`)] }];
    }
  }
}
