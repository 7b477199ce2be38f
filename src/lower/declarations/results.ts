/** The result types of functions, written out so that an editor can show them. */
import type { CppFunction, CppItem, CppTemplateParameter } from "../../cpp/syntax.js";
import { type CppType, dependent, primitiveType } from "../../cpp/types.js";
import { amended } from "../../model/collections.js";
import type { Signature } from "../../model/declarations.js";
import { isPrimitive, someType, type Type } from "../../model/types.js";
import { Namer } from "../names/namer.js";

/**
 * Absent where the type takes work to compute: `auto` leaves that until the function is called.
 * `call` names the outcome of inference, if the signature has type parameters. Otherwise a result
 * mentions the `layerBase`, or clang would compute it even for a type that is only compared.
 */
export function resultOf(
  { result, guard }: Signature,
  spelt: CppType,
  call: string | undefined,
  layerBase: string | undefined,
): CppType | undefined {
  const type = guard?.type ?? result;
  const isInferred = call !== undefined && spelt.isOpen;
  if (spelt.isComputed) return undefined;
  if (spelt.isOpen && someType(type, (part) => takesWork(part, isInferred))) return undefined;
  const delay = isInferred ? call : layerBase;
  const given = spelt.isOpen && delay ? `${spelt.text}, ${delay}` : spelt.text;
  if (guard) return { ...spelt, text: `jst::narrowed<${given}>`, label: `optional_${spelt.label}` };
  if (spelt.text === "jst::never" || isPrimitive(type, "never")) return primitiveType("void");
  const isHandle =
    !isInferred &&
    !spelt.hasPlaceholder &&
    /^(jst::ref<|typename B_)/.test(spelt.fullText ?? spelt.text);
  return !spelt.isOpen || isHandle ? spelt : dependent(`jst::returned<${given}>`, spelt.label);
}

/** A member's result is computed with its class, and an inferred one only for a call. */
function takesWork(type: Type, isInferred: boolean): boolean {
  if (type.kind === "operator") return !isInferred || type.name !== "at";
  if (type.kind !== "reference") return false;
  return !["object", "enum", "literals", "recursive"].includes(type.declaration.kind);
}

/**
 * To define a function, C++ would instantiate a handle type at once, though it is never called. And
 * an editor would show a computed type as its computation.
 */
function needsDelay(result: CppType | undefined): result is CppType {
  return (
    result !== undefined &&
    /^(alias::|jst::(narrowed|returned|maybe_integer)<|typename B_)/.test(result.text)
  );
}

/**
 * Replaces each result that needs a delay by a template parameter that defaults to it. The
 * template around `items` must declare these; `outer` holds the names that it cannot take.
 */
export function withDelayedResults(
  items: readonly CppItem[],
  outer: Namer,
): { items: CppItem[]; template: CppTemplateParameter[] } {
  const namer = new Namer(namesIn(items, []), outer);
  const names = new Map<string, string>();
  const freeName = (label: string): string => {
    if (!namer.has(`${label}_`)) return `${label}_`;
    return namer.has(`${label}_result_`) ? `${label}_${names.size}_` : `${label}_result_`;
  };
  const delay = (item: CppItem): CppItem => {
    if (item.kind === "struct") return { ...item, items: item.items.map(delay) };
    if (item.kind !== "function" || !needsDelay(item.result)) return item;
    const { text, label } = item.result;
    const name = names.get(text) ?? namer.claim(freeName(label));
    names.set(text, name);
    return amended(item, { result: dependent(name, name) });
  };
  const delayed = items.map(delay);
  return { items: delayed, template: [...names].map(([text, name]) => ({ name, default: text })) };
}

/** The same for a function that stands in no template, or whose result is inferred. */
export function withOwnDelayedResult(declared: CppFunction, outer: Namer): CppFunction {
  if (!needsDelay(declared.result)) return declared;
  const { items, template } = withDelayedResults([declared], outer);
  return amended(items[0] as CppFunction, { template: [...declared.template, ...template] });
}

/** Adds to `names`, and gives that. */
function namesIn(items: readonly CppItem[], names: string[]): string[] {
  const add = ({ name }: { name?: string }): void => {
    if (name) names.push(name);
  };
  items.forEach((item) => {
    if ("name" in item) add(item);
    if (item.kind === "struct") namesIn(item.items, names);
    if (item.kind === "alias") names.push(...item.template.flatMap((each) => each.split(" ", 2)));
    if (item.kind !== "function") return;
    item.template.forEach(add);
    item.parameters.forEach(add);
  });
  return names;
}
