/** Entries as the contents of a C++ namespace or struct. */
import { type CppAlias, type CppFunction, type CppItem, statement } from "../../cpp/syntax.js";
import { type CppType, dependent } from "../../cpp/types.js";
import { amended } from "../../model/collections.js";
import {
  type Entry,
  functionTypeOf,
  type TypeMeaning,
  type ValueMeaning,
} from "../../model/declarations.js";
import { anyType, isPrimitive, type Type, type TypeParameter } from "../../model/types.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { nameEntries } from "../names/public-names.js";
import { bind } from "../types/bindings.js";
import { constrainingEnumOf, enumeratorsOf } from "../types/enumerators.js";
import { type Context, lowerCallable } from "./functions.js";
import { lowerMember } from "./members.js";

/** A C++ namespace, which several units may add to. */
export interface Namespace {
  readonly path: string;
  readonly namer: Namer;
  /** By their TypeScript names. */
  readonly children: Map<string, { readonly name: string; readonly namespace: Namespace }>;
  /** Where each namespace went; shared by all. */
  readonly paths: Map<Entry, string>;
}

export function rootNamespace(): Namespace {
  const runtimeTypes = "any bigint never null object string symbol undefined".split(" ");
  return {
    path: "::tc::js",
    namer: new Namer(runtimeTypes),
    children: new Map(),
    paths: new Map(),
  };
}

export function lowerNamespace(
  entries: readonly Entry[],
  scope: Namespace,
  context: Context,
): CppItem[] {
  const known = (entry: Entry): string | undefined => scope.children.get(entry.name)?.name;
  return [...nameEntries(entries, scope.namer, known)].flatMap(([entry, names]) => {
    const items = lowerMeanings(entry, names.types, names.value, context);
    const name = names.namespace;
    if (name === undefined) return items;
    if (!entry.entries) {
      const target = entry.sameNamespaceAs && scope.paths.get(entry.sameNamespaceAs);
      return target ? [...items, statement(`namespace ${name} = ${target}`)] : items;
    }
    const fresh = {
      path: `${scope.path}::${name}`,
      namer: new Namer(),
      children: new Map(),
      paths: scope.paths,
    };
    const { namespace } = scope.children.get(entry.name) ?? { namespace: fresh };
    scope.children.set(entry.name, { name, namespace });
    scope.paths.set(entry, namespace.path);
    const documentation = items.length > 0 ? undefined : entry.documentation;
    return [
      ...items,
      {
        kind: "namespace",
        documentation,
        name,
        items: lowerNamespace(entry.entries, namespace, context),
      },
    ];
  });
}

/** Inside a type, where a namespace has to be a struct. */
export function lowerNestedEntries(
  entries: readonly Entry[],
  context: Context,
  owner = "ref",
): CppItem[] {
  const namer = new Namer([owner, "getEmval"], context.outerNames);
  return [...nameEntries(entries, namer)].flatMap(([entry, names]) => {
    const items = lowerMeanings(entry, names.types, names.value, context);
    const name = names.namespace;
    if (name === undefined || !entry.entries) return items;
    return [
      ...items,
      {
        kind: "struct",
        template: [],
        name,
        items: lowerNestedEntries(entry.entries, { ...context, classPath: undefined }, name),
      },
    ];
  });
}

function lowerMeanings(
  entry: Entry,
  typeNames: readonly string[],
  valueName: string | undefined,
  context: Context,
): CppItem[] {
  const { type, value, documentation, entriesOfValue } = entry;
  return [
    ...(type
      ? typeNames.map((name) =>
          amended(lowerAlias(name, type, context), {
            documentation,
            printsFor: printedTypeOf(entry, context),
          }),
        )
      : []),
    ...(value && valueName !== undefined ? lowerValue(valueName, value, context) : []),
    ...(entriesOfValue && valueName !== undefined && context.role === "free"
      ? [namespaceOfValue(valueName, entriesOfValue, context)]
      : []),
  ];
}

/** A namespace cannot share its name with the value's getter, but a struct can. */
function namespaceOfValue(name: string, entries: readonly Entry[], context: Context): CppItem {
  const asMember = (item: CppItem): CppItem => {
    if (item.kind === "struct") return { ...item, items: item.items.map(asMember) };
    if (item.kind === "alias") return { ...item, printsFor: undefined };
    return item.kind === "function" ? { ...item, role: "static" } : item;
  };
  const items = lowerNestedEntries(entries, context, name);
  return asMember({ kind: "struct", template: [], name, items });
}

function printedTypeOf(entry: Entry, { types }: Context): CppAlias["printsFor"] {
  const { type, isSecondaryName, documentation } = entry;
  if (type?.type.kind !== "reference" || isSecondaryName || documentation?.deprecated !== undefined)
    return undefined;
  const { declaration } = type.type;
  const isOwnName = !declaration.sameAs && declaration.name.at(-1) === entry.name;
  if (!isOwnName || type.typeParameters.length + declaration.typeParameters.length > 0)
    return undefined;
  if (declaration.kind !== "object" && declaration.kind !== "literals") return undefined;
  const template = declaration.kind === "object" ? "ref" : "one_of";
  return { template, declaration: types.nameOf(declaration) };
}

function lowerAlias(
  name: string,
  { typeParameters, type, withDefaults }: TypeMeaning,
  { types, bindings: outer, outerNames, role }: Context,
): CppAlias {
  const namer = new Namer([name, ...generatedNamespaces], outerNames);
  const named: [TypeParameter, CppType][] = [];
  const spell = (each: Type): CppType => types.spell(each, bind(outer, named));
  // A default is resolved with the rest, on use: the units that it needs may come later.
  const defaults: CppType[] = [];
  const constrained: [string, Type, CppType][] = [];
  // Every parameter has a default, so that `Promise<>::all` and the like can be written.
  const template = typeParameters.map((parameter) => {
    const own = namer.claim(parameter.name);
    const { constraint, default: fallback } = parameter;
    const enumeration = constrainingEnumOf(parameter);
    if (enumeration) {
      const owner = `decl::${types.nameOf(enumeration)}`;
      const member =
        fallback?.kind === "enumMember" ? enumeratorsOf(enumeration).get(fallback.key) : undefined;
      named.push([parameter, dependent(`jst::enumerator<${owner}, ${own}>`)]);
      return `auto ${own} = ${member === undefined ? `jst::any_member<${owner}>{}` : `${owner}{${member}}`}`;
    }
    const given = spell(fallback ?? anyType);
    defaults.push(given);
    const text = `class ${own} = ${given.text}`;
    named.push([parameter, dependent(own)]);
    if (constraint && !isPrimitive(constraint, "any")) constrained.push([own, constraint, given]);
    return text;
  });
  const constraints = constrained.map(
    ([own, to, given]) => `jst::satisfies<${own}, ${spell(to).text}, ${given.text}>`,
  );
  const target = spell(type);
  const list = (each: readonly CppType[]): string =>
    `jst::list<${each.map(({ text }) => text).join(", ")}>`;
  const isResolved = ![target, ...defaults].some(({ hasPlaceholder }) => hasPlaceholder);
  const text = withDefaults
    ? `jst::by_default<${list(named.map(([, own]) => own))}, ${list(defaults)}, ${spell(withDefaults).text}, ${target.text}>`
    : isResolved
      ? target.text
      : resolvedOnUse(target, named[0]?.[1].text ?? (role === "static" ? "B_" : undefined));
  return { kind: "alias", template, constraints, name, type: text };
}

/**
 * C++ resolves a type that mentions no template parameter at once, when the declarations that it needs
 * may not be defined yet. So it is made to depend on `parameter`.
 */
function resolvedOnUse({ text }: CppType, parameter: string | undefined): string {
  const delay = parameter === undefined ? "" : `, ::std::conditional_t<true, void, ${parameter}>`;
  return `jst::resolve<${text}${delay}>`;
}

function lowerValue(name: string, value: ValueMeaning, context: Context): CppFunction[] {
  const { path, symbol, constructs, calls, read } = value;
  const key = path.keys.at(-1);
  // Constants such as `prototype` share their imports with all classes, and with instances.
  const isOfClass =
    context.classPath !== undefined &&
    key !== undefined &&
    !symbol &&
    !value.write &&
    calls.length + constructs.length === 0;
  const place = isOfClass
    ? { key: { name: key }, isOfClass }
    : { owner: path, key: symbol && { name, symbol } };
  const last = calls.at(-1);
  return [
    ...lowerMember(name, value, place, context),
    ...lowerCallable(
      {
        name,
        access: { action: "new", ...place },
        signatures: constructs,
        tag: "create_js_object",
      },
      context,
    ),
    ...(last && !read && context.role === "free"
      ? [
          functionAsValue(
            name,
            context.thunks.pathConstant(value.path),
            context.types.spell(functionTypeOf(last), context.bindings),
          ),
        ]
      : []),
  ];
}

function functionAsValue(name: string, path: string, type: CppType): CppFunction {
  return {
    kind: "function",
    role: "free",
    // Beside a plain parameter, clangd would not complete the fields of the function's own first one.
    template: [
      { kind: "class...", name: "B_" },
      { name: "Z_", default: "jst::if_as_value<B_...>" },
    ],
    name,
    parameters: [{ type: dependent("B_"), isPack: true }],
    rank: 0,
    hint: `${name}(jst::as_value) is the function itself.`,
    expression: `jst::value_at<${type.text}, Z_>(${path})`,
    sample: { typeParameters: [], leading: ["jst::as_value"], argumentTypes: [] },
  };
}
