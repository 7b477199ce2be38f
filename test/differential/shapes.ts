/** Random TypeScript types, as trees from which both their text and their values can be made. */
import type { Dice } from "./dice.js";

export interface Field {
  readonly key: string;
  readonly shape: Shape;
  readonly isOptional: boolean;
}

export type Shape = { readonly text: string } & (
  | { readonly kind: "number" | "string" | "boolean" | "bigint" | "null" | "undefined" | "any" }
  | { readonly kind: "literal"; readonly value: string }
  | { readonly kind: "enum"; readonly members: readonly string[] }
  | { readonly kind: "class" }
  | { readonly kind: "array" | "record"; readonly element: Shape }
  | {
      readonly kind: "tuple";
      readonly elements: readonly Shape[];
      readonly fewest: number;
      readonly rest?: Shape;
    }
  | { readonly kind: "object"; readonly fields: readonly Field[] }
  | { readonly kind: "union"; readonly members: readonly Shape[] }
  | { readonly kind: "function"; readonly parameters: readonly Shape[]; readonly result: Shape }
);

/** Few keys and literals, so that unrelated types often nearly fit each other. */
export const keys: readonly string[] = ["a", "b", "c", "kind", "length"];
export const literals: readonly string[] = ["on", "off", "a", ""];
const classes: readonly string[] = ["Animal", "Dog", "Stone"];

const enums: Readonly<Record<string, Readonly<Record<string, number | string>>>> = {
  Whole: { Zero: 0, Two: 2, Below: -7 },
  Huge: { Big: 4294967296 },
  Fraction: { Half: 0.5, Three: 3 },
  Word: { On: "on", Other: "other" },
  Mixed: { One: 1, Off: "off" },
};

/** The declarations that every round has, and their JavaScript. */
export const fixedDeclarations: string = [
  ...Object.entries(enums).map(([name, members]) => {
    const list = Object.entries(members).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
    return `declare enum ${name} { ${list.join(", ")} }`;
  }),
  "declare class Animal { a: number }",
  "declare class Dog extends Animal { b: string }",
  "declare class Stone { kind: 'on'; length: number }",
  "interface Box<T> { a: T }",
  "interface View<T> { readonly b: T; readonly c?: T }",
].join("\n");

export const fixedScript: string = [
  ...Object.entries(enums).map(([name, members]) => `var ${name} = ${JSON.stringify(members)};`),
  "var Animal = class Animal { a = 1; };",
  "var Dog = class Dog extends Animal { b = 'woof'; };",
  "var Stone = class Stone { kind = 'on'; length = 2; };",
].join("\n");

function simple(
  kind: "number" | "string" | "boolean" | "bigint" | "null" | "undefined" | "any",
): Shape {
  return { kind, text: kind };
}

function bodyOf(fields: readonly Field[]): string {
  const members = fields.map(
    ({ key, shape, isOptional }) => `${key}${isOptional ? "?" : ""}: ${shape.text}`,
  );
  return `{ ${members.join("; ")} }`;
}

/** Draws types, and collects the declarations of the interfaces among them. */
export class Shapes {
  readonly declarations: string[] = [];

  constructor(private readonly dice: Dice) {}

  /** `depth` is how many levels of types may still nest inside it. */
  draw(depth: number): Shape {
    const { dice } = this;
    if (depth <= 0) return this.leaf();
    const inner = (): Shape => this.draw(depth - 1);
    return dice.weighted(
      [5, () => this.leaf()],
      [5, () => this.object(depth)],
      [4, () => union(dice.several(2, 3, () => this.draw(depth - Number(dice.chance(70)))))],
      [2, () => union([this.object(depth), this.object(depth)])],
      [3, () => array(inner(), dice.chance(30))],
      [2, () => this.tuple(inner)],
      [1, () => record(inner())],
      [1, () => this.generic(inner())],
      [1, () => this.callback(inner())],
    );
  }

  /** A type that differs from `shape` in about one place. */
  near(shape: Shape): Shape {
    const { dice } = this;
    if (dice.chance(15)) return dice.chance(50) ? this.leaf() : union([shape, this.leaf()]);
    const perhaps = (part: Shape): Shape => (dice.chance(50) ? this.near(part) : part);
    switch (shape.kind) {
      case "union":
        return dice.chance(50)
          ? this.near(dice.pick(shape.members))
          : union(shape.members.map(perhaps));
      case "array":
        return dice.chance(75)
          ? array(perhaps(shape.element), dice.chance(30))
          : this.tuple(() => perhaps(shape.element));
      case "record":
        return dice.chance(50)
          ? record(perhaps(shape.element))
          : this.named([{ key: "a", shape: perhaps(shape.element), isOptional: dice.chance(30) }]);
      case "tuple": {
        const elements = [...shape.elements];
        return this.tuple(() => perhaps(elements.shift() ?? shape.rest ?? this.leaf()));
      }
      case "object":
        return this.named(
          shape.fields
            .filter(() => dice.chance(85))
            .map(({ key, shape: part, isOptional }) => ({
              key,
              shape: perhaps(part),
              isOptional: isOptional !== dice.chance(20),
            })),
        );
      case "function":
        return this.callback(perhaps(shape.result));
      case "class":
        return { kind: "class", text: dice.pick(classes) };
      case "number":
      case "string":
        return dice.chance(50) ? shape : this.enumeration();
      default:
        return dice.chance(70) ? shape : this.leaf();
    }
  }

  leaf(): Shape {
    const { dice } = this;
    const literal = (): Shape => {
      const value = dice.pick(literals);
      return { kind: "literal", value, text: JSON.stringify(value) };
    };
    return dice.weighted(
      [8, () => simple(dice.pick(["number", "number", "string", "string", "boolean"] as const))],
      [2, () => simple(dice.pick(["null", "undefined", "bigint"] as const))],
      [1, () => simple("any")],
      [1, literal],
      [1, () => union([literal(), literal()])],
      [2, () => this.enumeration()],
      [1, () => ({ kind: "class", text: dice.pick(classes) })],
    );
  }

  private enumeration(): Shape {
    const [text, members] = this.dice.pick(Object.entries(enums));
    return { kind: "enum", text, members: Object.keys(members) };
  }

  private object(depth: number): Shape {
    const { dice } = this;
    const chosen = new Set(dice.several(1, 3, () => dice.pick(keys)));
    return this.named(
      [...chosen].map((key) => ({ key, shape: this.draw(depth - 1), isOptional: dice.chance(45) })),
    );
  }

  /** A type literal, an interface, or an interface that inherits its first field. */
  private named(fields: readonly Field[]): Shape {
    if (this.dice.chance(40)) return { kind: "object", fields, text: bodyOf(fields) };
    const text = `Type${this.declarations.length}`;
    this.declarations.push(
      fields.length > 1 && this.dice.chance(25)
        ? `interface Base${text} ${bodyOf(fields.slice(0, 1))} interface ${text} extends Base${text} ${bodyOf(fields.slice(1))}`
        : `interface ${text} ${bodyOf(fields)}`,
    );
    return { kind: "object", fields, text };
  }

  private generic(shape: Shape): Shape {
    const field = (key: string, isOptional: boolean): Field => ({ key, shape, isOptional });
    return this.dice.chance(50)
      ? { kind: "object", fields: [field("a", false)], text: `Box<${shape.text}>` }
      : {
          kind: "object",
          fields: [field("b", false), field("c", true)],
          text: `View<${shape.text}>`,
        };
  }

  private tuple(element: () => Shape): Shape {
    const { dice } = this;
    const elements = dice.several(1, 3, element);
    // C++ takes a last element that may be `undefined` for an optional one, so it is declared so.
    const required = elements.slice(0, elements.length - Number(dice.chance(25)));
    const fewest = required.findLastIndex((each) => !mayBeUndefined(each)) + 1;
    const rest = dice.chance(20) ? element() : undefined;
    const parts = elements.map(({ text }, position) => (position < fewest ? text : `(${text})?`));
    if (rest) parts.push(`...(${rest.text})[]`);
    return { kind: "tuple", elements, fewest, rest, text: `[${parts.join(", ")}]` };
  }

  private callback(result: Shape): Shape {
    const { dice } = this;
    const parameters = dice.several(0, 1, () => simple(dice.pick(["number", "string"] as const)));
    const list = parameters.map(({ text }) => `x: ${text}`).join();
    return { kind: "function", parameters, result, text: `((${list}) => ${result.text})` };
  }
}

function mayBeUndefined(shape: Shape): boolean {
  return shape.kind === "union"
    ? shape.members.some(mayBeUndefined)
    : ["undefined", "any"].includes(shape.kind);
}

function union(members: readonly Shape[]): Shape {
  return { kind: "union", members, text: members.map(({ text }) => text).join(" | ") };
}

export function array(element: Shape, isReadonly: boolean): Shape {
  const text = `${isReadonly ? "ReadonlyArray" : "Array"}<${element.text}>`;
  return { kind: "array", element, text };
}

function record(element: Shape): Shape {
  return { kind: "record", element, text: `{ [key: string]: ${element.text} }` };
}
