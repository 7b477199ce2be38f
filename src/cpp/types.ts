/** C++ types, and how they are put together. */
import { concatenated, amended, compareText } from "../model/collections.js";
import type { PrimitiveName } from "../model/types.js";
import { combinedKey, nameKey, nextKey, signatureSeed } from "./union-order.js";

export interface CppType {
  readonly text: string;
  /** Its place in a union; meaningless while it is open. */
  readonly key: number;
  /** It mentions a template parameter or a placeholder. */
  readonly isOpen: boolean;
  /** It needs `jst::resolve`. */
  readonly hasPlaceholder: boolean;
  /** Of a closed union. */
  readonly members?: readonly CppType[];
  /** A few words for it, of which an alias's name is made. */
  readonly label: string;
  readonly isLiterals?: boolean;
  /** It stands for an operation on types, though it is bound like a template parameter. */
  readonly isComputed?: boolean;
  /** No other type has its label, so an alias needs no hash. */
  readonly hasUniqueLabel?: boolean;
  /** Of an open type that an alias stands for: the text behind the alias. */
  readonly fullText?: string;
}

/** A label is cut here, so that those of nested types stay short. No name shows more of one. */
export const longestLabel = 56;

/** One letter more than `longestLabel` shows that a label is cut. */
export function cutLabel(label: string): string {
  return label.length > longestLabel + 1 ? label.slice(0, longestLabel + 1) : label;
}

export function dependent(text: string, label = /^\w+$/.test(text) ? text : ""): CppType {
  return { text, label, key: 0, isOpen: true, hasPlaceholder: false };
}

const readsAsOtherLabel =
  /(^|_)o[rf](_|$)|^(any|never|undefined|null|string|bigint|symbol|object)$/;

export function plain(namespace: string, name: string): CppType {
  return {
    text: namespace + name,
    label: name,
    hasUniqueLabel: namespace !== "decl::" || !readsAsOtherLabel.test(name),
    key: nameKey(name),
    isOpen: false,
    hasPlaceholder: false,
  };
}

export function instance(namespace: string, name: string, parts: readonly CppType[]): CppType {
  const type = { text: "", label: name, key: nameKey(name), isOpen: false, hasPlaceholder: false };
  parts.forEach((part, position) => {
    type.text += position === 0 ? part.text : `, ${part.text}`;
    type.label += `_${part.label}`;
    type.key = nextKey(type.key, part.key);
    type.isOpen ||= part.isOpen;
    type.hasPlaceholder ||= part.hasPlaceholder;
  });
  type.text = `${namespace}${name}<${type.text}>`;
  return type;
}

const infixLabels: Partial<Record<string, string>> = { either: "_or_", both: "_and_", at: "_at_" };

export function placeholder(name: string, parts: readonly CppType[]): CppType {
  const type = instance("jst::", name, parts);
  const infix = infixLabels[name];
  const label = infix ? parts.map((part) => part.label).join(infix) : type.label;
  return { text: type.text, label, key: type.key, isOpen: true, hasPlaceholder: true };
}

const builtIn: Partial<Record<PrimitiveName, string>> = {
  number: "double",
  boolean: "bool",
  void: "void",
};

export function primitiveType(name: PrimitiveName): CppType {
  const own = builtIn[name];
  return own ? plain("", own) : plain("jst::", name);
}

export const cppAny: CppType = primitiveType("any");

function voidAsUndefined(type: CppType): CppType {
  return type.text === "void" ? primitiveType("undefined") : type;
}

export function functionOf(result: CppType, parameters: readonly CppType[]): CppType {
  if (result.isOpen || parameters.some(({ isOpen }) => isOpen)) {
    const label = ["function", ...parameters.map((each) => each.label)].join("_");
    return amended(placeholder("function_of", [result, ...parameters]), { label });
  }
  const taken = parameters.map(voidAsUndefined);
  const text = `${result.text}(${taken.map((each) => each.text).join(", ")})`;
  const key = combinedKey(
    signatureSeed,
    [result, ...taken].map((each) => each.key),
  );
  const label = [...taken.map((each) => each.label), "to", result.label].join("_");
  return instance("jst::", "function", [
    { text, label, key, isOpen: false, hasPlaceholder: false },
  ]);
}

/** Follows the runtime's `union_t`. */
export function unite(types: readonly CppType[]): CppType {
  const flat = concatenated(types.map((type) => type.members ?? [type])).filter(
    ({ text }) => text !== "jst::never",
  );
  const texts = new Set(flat.map(({ text }) => text));
  if (texts.has(cppAny.text)) return cppAny;
  if (texts.size <= 1) return flat[0] ?? primitiveType("never");
  const kept = flat
    .map(voidAsUndefined)
    .filter(({ isLiterals }) => !(isLiterals && texts.has("jst::string")));
  const distinct = [...new Map(kept.map((type) => [type.text, type])).values()];
  if (distinct.length === 1) return distinct[0] ?? cppAny;
  if (distinct.some(({ isOpen }) => isOpen)) {
    return placeholder(
      "either",
      distinct.sort((a, b) => compareText(a.fullText ?? a.text, b.fullText ?? b.text)),
    );
  }
  const members = distinct.sort((a, b) => a.key - b.key);
  const isNullish = ({ label }: CppType): boolean => label === "null" || label === "undefined";
  const label = members
    .toSorted(
      (a, b) => Number(isNullish(a)) - Number(isNullish(b)) || compareText(a.label, b.label),
    )
    .map((each) => each.label)
    .join("_or_");
  const hasUniqueLabel = members.every((each) => each.hasUniqueLabel);
  const union = amended(instance("jst::", "union_of", members), { label, hasUniqueLabel, members });
  // Only the C++ compiler can order members whose keys are equal.
  const isTied = new Set(members.map(({ key }) => key)).size < members.length;
  return isTied ? { ...union, text: instance("jst::", "union_t", members).text } : union;
}
