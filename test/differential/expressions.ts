/** An argument as C++ spells it, and the TypeScript that looks the same. */

export type Expression =
  /** `converted` is what C++ falls back on where the value does not fit as it is. */
  | {
      readonly kind: "atom";
      readonly cpp: string;
      readonly ts: string;
      readonly converted: readonly string[];
    }
  /** `{a, b}` and `jst::arr(a, b)`. */
  | { readonly kind: "list" | "arr"; readonly elements: readonly Expression[] }
  /** `{.a = 1}` and `jst::obj("a"_s = 1)`. */
  | {
      readonly kind: "designators" | "obj";
      readonly fields: readonly (readonly [string, Expression])[];
    };

export function atom(cpp: string, ts = cpp, converted: readonly string[] = []): Expression {
  return { kind: "atom", cpp, ts, converted };
}

export function cppOf(expression: Expression): string {
  switch (expression.kind) {
    case "atom":
      return expression.cpp;
    case "list":
      return `{${expression.elements.map(cppOf).join(", ")}}`;
    case "arr":
      return `jst::arr(${expression.elements.map(cppOf).join(", ")})`;
    case "designators":
      return `{${expression.fields.map(([key, value]) => `.${key} = ${cppOf(value)}`).join(", ")}}`;
    case "obj":
      return `jst::obj(${expression.fields.map(([key, value]) => `"${key}"_s = ${cppOf(value)}`).join(", ")})`;
  }
}

/** Every way to take one text from each list, joined by commas. An empty text is left out. */
export function combinations(lists: readonly (readonly string[])[]): string[] {
  return lists.reduce<string[]>(
    (heads, list) =>
      heads.flatMap((head) => list.map((text) => [head, text].filter(Boolean).join(", "))),
    [""],
  );
}

function isEmptyList(expression: Expression): boolean {
  return expression.kind === "list" && expression.elements.length === 0;
}

/** The keys that each object may have, in order, when a list fills its fields. */
export type KeyLists = readonly (readonly string[])[];

/**
 * The TypeScript that it can stand for. Braces have several meanings, and the type chooses. With
 * `keyLists` come those that C++ falls back on; docs/soundness.md lists them.
 */
export function readingsOf(expression: Expression, keyLists?: KeyLists): string[] {
  const read = (part: Expression): string[] => readingsOf(part, keyLists);
  if (expression.kind === "atom") return [expression.ts, ...(keyLists ? expression.converted : [])];
  if ("fields" in expression) {
    const fields = expression.fields.map(([key, value]) => [
      ...read(value).map((text) => `${key}: ${text}`),
      // `.a = {}` leaves an optional field out.
      ...(isEmptyList(value) ? [""] : []),
    ]);
    return combinations(fields).map((text) => `{${text}}`);
  }
  const { kind, elements } = expression;
  const arrays = combinations(elements.map(read)).map((text) => `[${text}]`);
  if (kind === "arr") return arrays;
  const pairs = elements.map((each) => readingsAsPair(each, read));
  const records = combinations(pairs).map((text) => `{${text}}`);
  const only = elements.length === 1 ? elements[0] : undefined;
  const isDoubled = only && (only.kind === "designators" || keyLists);
  const filled = (keyLists ?? []).flatMap((keys) => objectsFilledBy(elements, keys)).flatMap(read);
  return [...arrays, ...records, ...(isDoubled ? read(only) : []), ...filled];
}

/** `{1, 2}` as `{.x = 1, .y = 2}`. A `{}` among the elements may leave its field out. */
function objectsFilledBy(elements: readonly Expression[], keys: readonly string[]): Expression[] {
  return [elements, elements.filter((each) => !isEmptyList(each))]
    .filter(({ length }) => length === keys.length)
    .map((values) => ({ kind: "obj", fields: values.map((value, i) => [keys[i] ?? "", value]) }));
}

/** `{"key", value}` as an entry of an object with an index signature. */
function readingsAsPair(expression: Expression, read: (part: Expression) => string[]): string[] {
  const [key, value, ...others] = expression.kind === "list" ? expression.elements : [];
  if (key?.kind !== "atom" || !value || others.length > 0) return [];
  return read(value).map((text) => `[${key.ts}]: ${text}`);
}
