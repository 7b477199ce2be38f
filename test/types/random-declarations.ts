/** An arbitrary for declarations with cycles, nesting and merging. */
import fc from "fast-check";
import {
  type Declared,
  joined,
  members,
  mention,
  name,
  names,
  pick,
  signature,
  simpleType,
  type Text,
  text,
  type,
  typeArguments,
  without,
  withParameters,
} from "./random-types.js";

/** An alias may reach itself only from inside an object, an array or a function. */
function withEarlierAliases(own: string, inner: Text): Text {
  return (scope) => {
    const later = scope.declared.slice(scope.declared.findLastIndex((each) => each.name === own));
    const aliases = later.filter(({ kind }) => kind === "alias").map((each) => each.name);
    return without(aliases, inner)(scope);
  };
}

const enumMembers = fc
  .uniqueArray(
    fc.tuple(
      name,
      fc.constantFrom("", " = 0", " = -1", " = 0.5", " = 4294967296", ' = ""', ' = "\\"\\0"'),
    ),
    {
      maxLength: 4,
      selector: ([called]) => called,
    },
  )
  .map((all) =>
    all
      .toSorted(([, a], [, b]) => a.length - b.length)
      .map((each) => each.join(""))
      .join(", "),
  );

const recursiveForms = fc
  .tuple(fc.nat(7), fc.nat(7))
  .map(([form, position]) => (rest: Text): Text => {
    const other = mention(position, (scope) => scope.parameters[0] ?? "string");
    const forms = [
      text`(${rest}) | ${other}[]`,
      text`[${rest}, ${other} | null]`,
      text`(a: ${rest}) => ${other}`,
      text`{ next: ${other}; rest: ${rest} }`,
      text`(${rest}) | { [key: string]: ${other} }`,
    ];
    return forms[form] ?? rest;
  });

/** The members that have no name, or that mention `this`. */
const specialMember = fc
  .tuple(fc.nat(7), signature, type, fc.nat(7))
  .map(([form, call, of, position]) => ({ name: own, kind, parameters }: Declared): Text => {
    const ofInterface = [text`${call(":")};`, text`new ${call(":")};`];
    const ofClass = [
      without(parameters, text`static ${own}${call(":")};`),
      text`constructor(${own}?: ${of});`,
    ];
    const forms = [
      ...(kind === "class" ? ofClass : ofInterface),
      text`readonly [position: number]: ${of};`,
      text`self(other: this | (${of})): { self: 1 } | this[];`,
      text`narrow(): this is ${mention(position, of)};`,
    ];
    return forms[form] ?? text``;
  });

/** Only earlier declarations are inherited from, so that there is no cycle. */
function heritage({ name: own, kind, parameters }: Declared, positions: readonly number[]): Text {
  return ({ declared }) => {
    const earlier = declared
      .slice(
        0,
        declared.findLastIndex((each) => each.name === own),
      )
      .filter((each) => ["class", kind].includes(each.kind) && !parameters.includes(each.name));
    const bases = positions
      .slice(0, kind === "class" ? 1 : undefined)
      .flatMap((position) => pick(earlier, position) ?? [])
      .map((base) => base.name + typeArguments(base, parameters[0] ?? "string"));
    return bases.length > 0 ? ` extends ${bases.join(", ")}` : "";
  };
}

const typeDeclaration = fc
  .record({
    name,
    kind: fc.constantFrom("interface", "interface", "class", "alias", "enum"),
    parameters: names(2),
    lastDefault: fc.option(simpleType, { freq: 2 }),
    bases: fc.array(fc.nat(7), { maxLength: 2 }),
    body: members,
    special: specialMember,
    aliased: type,
    recursion: recursiveForms,
    enumerators: enumMembers,
  })
  .map((drawn) => {
    const { name: own, kind, lastDefault } = drawn;
    const parameters = kind === "enum" ? [] : drawn.parameters;
    const declared = { name: own, kind, parameters };
    const list = parameters.join(", ") + (lastDefault ? ` = ${lastDefault}` : "");
    const head = parameters.length > 0 ? `${own}<${list}>` : own;
    const object = text`${kind} ${head}${heritage(declared, drawn.bases)} { ${drawn.special(declared)} ${drawn.body} }`;
    const source = {
      interface: object,
      class: object,
      alias: text`type ${head} = ${drawn.recursion(withEarlierAliases(own, drawn.aliased))};`,
      enum: text`enum ${own} { ${drawn.enumerators} }`,
    }[kind];
    return { ...declared, source: withParameters(parameters, source) };
  });

const valueDeclaration = fc.oneof(
  fc.tuple(fc.constantFrom("const", "let"), type).map(
    ([word, of]) =>
      (called: string) =>
        text`${word} ${called}: ${of};`,
  ),
  fc.array(signature, { minLength: 1, maxLength: 3 }).map(
    (overloads) => (called: string) =>
      joined(
        overloads.map((each) => text`function ${called}${each(":")};`),
        " ",
      ),
  ),
);

/** Values and inner namespaces often take the name of a type beside them, and so merge with it. */
function namespaceBody(depth: number): fc.Arbitrary<Text> {
  const ownName = fc.oneof(name, fc.nat(3));
  return fc
    .record({
      types: fc.uniqueArray(typeDeclaration, { maxLength: 4, selector: (each) => each.name }),
      values: fc.array(fc.tuple(ownName, valueDeclaration), { maxLength: 3 }),
      inner:
        depth > 0
          ? fc.array(fc.tuple(ownName, namespaceBody(depth - 1)), { maxLength: 2 })
          : fc.constant<[string | number, Text][]>([]),
    })
    .map(({ types, values, inner }): Text => (outer) => {
      const nameOf = (drawn: string | number): string =>
        typeof drawn === "string" ? drawn : (pick(types, drawn)?.name ?? "Thing");
      const isValue = new Set(
        types.filter(({ kind }) => kind === "class" || kind === "enum").map((each) => each.name),
      );
      const distinctValues = new Map(values.map(([drawn, make]) => [nameOf(drawn), make]));
      const lines = [
        ...types.map(({ source }) => source),
        ...[...distinctValues].flatMap(([called, make]) =>
          isValue.has(called) ? [] : make(called),
        ),
        ...inner.map(([drawn, body]) => text`namespace ${nameOf(drawn)} {\n${body}\n}`),
      ];
      const visible = outer.declared.filter((each) => !types.some((own) => own.name === each.name));
      return joined(lines, "\n")({ declared: [...visible, ...types], parameters: [] });
    });
}

/** The body of a namespace. Most are valid; the caller asks TypeScript which. */
export const declarations: fc.Arbitrary<string> = namespaceBody(2).map((body) =>
  body({ declared: [], parameters: [] }),
);
