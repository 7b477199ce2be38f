/** Arbitraries for the text of types and members, with awkward names. */
import fc from "fast-check";

/** C++ keywords, macros, and names that the generator or the runtime uses for itself. */
const awkwardNames: readonly string[] = (
  "union friend template operator auto int double bool signed register and not co_await concept " +
  "NULL EOF errno stdin linux assert major EM_ASM EMSCRIPTEN INFINITY offsetof " +
  "std tc js jst decl thunk alias emscripten ref handle value keys types bases path shape declared " +
  "callable index get set str length begin end getEmval jst_members jst_self jst_fields jst_keys " +
  "B_ S_ G_ Z_ A0_ Req_ T K Array Record Promise Function Thing Thing_class Thing_value Thing_ " +
  "a a_ a_b a_result _A __a a$ $ größe 名前 final main size_t default_ class_"
).split(" ");

const oddKeys: readonly string[] = [
  ...["class", "delete", "new", "default", "this", "constructor_", "toString", "prototype_"],
  ...[
    "a-b",
    "a b",
    "",
    "1",
    "1x",
    "\0",
    "'\"\\",
    "\n",
    "<::>",
    "*/",
    "??/",
    "🛒",
    "Symbol_iterator",
  ],
];

export const name = fc.constantFrom(...awkwardNames);
const key = fc.oneof(name, fc.constantFrom(...oddKeys)).map((text) => JSON.stringify(text));
export const names = (maxLength: number): fc.Arbitrary<string[]> =>
  fc.uniqueArray(name, { maxLength });

/** What a type may mention: the types declared beside it, and the type parameters around it. */
interface Scope {
  readonly declared: readonly Declared[];
  readonly parameters: readonly string[];
}

export interface Declared {
  readonly name: string;
  readonly kind: "interface" | "class" | "alias" | "enum";
  readonly parameters: readonly string[];
}

/** Types are drawn before the names in scope are known, so that fast-check can shrink them. */
export type Text = (scope: Scope) => string;

export function text(strings: TemplateStringsArray, ...parts: readonly (Text | string)[]): Text {
  return (scope) =>
    String.raw(
      { raw: strings },
      ...parts.map((part) => (typeof part === "string" ? part : part(scope))),
    );
}

export function joined(parts: readonly Text[], separator: string): Text {
  return (scope) => parts.map((part) => part(scope)).join(separator);
}

export function pick<T>(choices: readonly T[], position: number): T | undefined {
  return choices[position % choices.length];
}

export function typeArguments({ parameters }: Declared, argument: string): string {
  return parameters.length > 0 ? `<${parameters.map(() => argument).join(", ")}>` : "";
}

export function mention(position: number, argument: Text): Text {
  return (scope) => {
    const visible = scope.declared.filter((each) => !scope.parameters.includes(each.name));
    const target = pick(visible, position);
    return target ? target.name + typeArguments(target, argument(scope)) : "object";
  };
}

export function withParameters(added: readonly string[], inner: Text): Text {
  return (scope) => inner({ ...scope, parameters: [...scope.parameters, ...added] });
}

/** Keeps `inner` from mentioning some names, whatever they mean. */
export function without(hidden: readonly string[], inner: Text): Text {
  return ({ declared, parameters }) =>
    inner({
      declared: declared.filter((each) => !hidden.includes(each.name)),
      parameters: parameters.filter((each) => !hidden.includes(each)),
    });
}

export const simpleType = fc.constantFrom(
  ..."number string boolean any unknown void never null undefined bigint symbol object {}".split(
    " ",
  ),
  ...['"a"', '"a" | "b"', '"\\0" | "<::>"', "1 | 2", "true", "`${number}px`", "globalThis.Date"],
);

const nested = { depthSize: "small", maxDepth: 3, depthIdentifier: "type" } as const;

export const { type, members, signature } = fc.letrec<{
  type: Text;
  members: Text;
  signature: (arrow: string) => Text;
}>((tie) => {
  const inner = tie("type");
  const unary = (wrap: (a: Text) => Text): fc.Arbitrary<Text> => inner.map(wrap);
  const binary = (wrap: (a: Text, b: Text) => Text): fc.Arbitrary<Text> =>
    fc.tuple(inner, inner).map(([a, b]) => wrap(a, b));
  const leaf = fc.oneof(
    simpleType.map((each) => text`${each}`),
    fc.nat(7).map((position) => mention(position, text`number`)),
    fc.nat(3).map(
      (position): Text =>
        (scope) =>
          pick(scope.parameters, position) ?? "string",
    ),
  );
  const member = fc.oneof(
    fc.tuple(fc.constantFrom("", "readonly "), fc.constantFrom("", "?"), inner).map(
      ([modifier, mark, of]) =>
        (called: string) =>
          text`${modifier}${called}${mark}: ${of}`,
    ),
    fc.array(tie("signature"), { minLength: 1, maxLength: 3 }).map(
      (overloads) => (called: string) =>
        joined(
          overloads.map((each) => text`${called}${each(":")}`),
          "; ",
        ),
    ),
    fc.tuple(inner, inner).map(
      ([read, written]) =>
        (called: string) =>
          text`get ${called}(): ${read}; set ${called}(value: ${written})`,
    ),
  );
  return {
    type: fc.oneof(
      nested,
      { arbitrary: leaf, weight: 9 },
      fc.tuple(fc.nat(7), inner).map(([position, argument]) => mention(position, argument)),
      fc.oneof(
        unary((a) => text`(${a})[]`),
        unary((a) => text`readonly (${a})[]`),
        unary((a) => text`globalThis.Promise<${a}>`),
        unary((a) => text`{ [key: string]: ${a} }`),
        binary((a, b) => text`[${a}, (${b})?]`),
        binary((a, b) => text`[first: ${a}, ...others: (${b})[]]`),
      ),
      { arbitrary: binary((a, b) => text`(${a}) | (${b})`), weight: 2 },
      fc.oneof(
        binary((a, b) => text`(${a}) & (${b})`),
        unary((a) => text`keyof (${a})`),
        unary((a) => text`(${a})[keyof (${a})]`),
        unary((a) => text`Partial<${a}>`),
        unary((a) => text`Readonly<${a}>`),
        unary((a) => text`NonNullable<${a}>`),
        unary((a) => text`Awaited<${a}>`),
        unary((a) => text`Omit<${a}, "a">`),
        unary((a) => text`{ [P in "class" | "a-b"]?: ${a} }`),
        unary((a) => text`{ [P in keyof (${a})]: P[] }`),
        binary((a, b) => text`(${a}) extends object ? (${b}) : null`),
        binary((a, b) => text`(${a}) extends (infer I)[] ? { item: I } : (${b})`),
      ),
      tie("members").map((body) => text`{ ${body} }`),
      fc
        .tuple(fc.constantFrom("", "", "new "), tie("signature"))
        .map(([prefix, each]) => text`${prefix}${each(" =>")}`),
    ),
    members: fc
      .uniqueArray(fc.tuple(key, member), { maxLength: 4, selector: ([called]) => called })
      .map((all) =>
        joined(
          all.map(([called, make]) => make(called)),
          "; ",
        ),
      ),
    signature: fc
      .record({
        generic: fc.option(fc.tuple(name, fc.option(inner)), { freq: 2 }),
        parameters: fc.uniqueArray(fc.tuple(name, inner), {
          maxLength: 3,
          selector: ([called]) => called,
        }),
        last: fc.constantFrom("required", "optional", "rest"),
        result: inner,
      })
      .map(({ generic, parameters, last, result }) => (arrow: string) => {
        const list = parameters.map(([called, of], position) => {
          if (position < parameters.length - 1 || last === "required")
            return text`${called}: ${of}`;
          return last === "rest" ? text`...${called}: (${of})[]` : text`${called}?: ${of}`;
        });
        const plain = text`(${joined(list, ", ")})${arrow} ${result}`;
        if (!generic) return plain;
        const [own, bound] = generic;
        return withParameters(
          [own],
          bound ? text`<${own} extends ${without([own], bound)}>${plain}` : text`<${own}>${plain}`,
        );
      }),
  };
});
