/** Random arguments for a type. Most fit it, and the others miss it narrowly. */
import type { Dice } from "./dice.js";
import { atom, cppOf, type Expression, readingsOf } from "./expressions.js";
import { array, keys, literals, type Shape, type Shapes } from "./shapes.js";

/**
 * Where a value stands. Braces can be an argument, an element or a field of other braces. The
 * JavaScript behind a handle is made from an `exact` value, which must really have its type.
 */
export type Place = "argument" | "element" | "field" | "deduced" | "exact";

const numbers: readonly (readonly [cpp: string, ts: string])[] = [
  ["0", "0"],
  ["2", "2"],
  ["-0.0", "-0"],
  ["0.5f", "0.5"],
  ["-1e300", "-1e300"],
  ["4294967295u", "4294967295"],
  ["std::size_t(7)", "7"],
  ["short(-3)", "-3"],
  ['__builtin_nan("")', "NaN"],
];

export class Values {
  /** For each handle that a value uses: its declaration, and its JavaScript. */
  readonly declarations: string[] = [];
  readonly script: string[] = [];
  /** C++ lambdas. Clang 14 takes none inside `requires`, so each has a name. */
  readonly lambdas: string[] = [];

  constructor(
    private readonly dice: Dice,
    private readonly shapes: Shapes,
  ) {}

  draw(wanted: Shape, place: Place): Expression {
    const { dice, shapes } = this;
    if (place === "exact") return this.fitting(wanted, place);
    return dice.weighted(
      [40, () => this.fitting(wanted, place)],
      [3, () => this.fitting(shapes.near(wanted), place)],
      [1, () => this.fitting(shapes.draw(1), place)],
      [1, () => this.fitting(array(wanted, false), place)],
      [3, () => this.handle(wanted)],
      [place === "argument" ? 18 : 4, () => this.handle(shapes.near(wanted))],
    );
  }

  private fitting(shape: Shape, place: Place): Expression {
    const { dice } = this;
    const isExact = place === "exact";
    const usesBraces = !isExact && place !== "deduced" && dice.chance(60);
    const inner = (role: Place): Place => (isExact ? "exact" : usesBraces ? role : "deduced");
    const sequence = (elements: readonly Shape[]): Expression => ({
      kind: usesBraces ? "list" : "arr",
      elements: elements.map((each) => this.draw(each, inner("element"))),
    });
    switch (shape.kind) {
      case "number":
        return atom(...dice.pick(numbers));
      case "string":
        return this.text(dice.pick([...literals, "größe 🛒"]), !isExact && dice.chance(35));
      case "literal":
        return this.text(shape.value, !isExact && dice.chance(5));
      case "boolean":
        return atom(dice.pick(["true", "false"]));
      case "bigint":
        return atom("js::bigint(-9007199254740993LL)", "-9007199254740993n");
      case "null":
        return atom(dice.pick(["js::null{}", "nullptr"]), "null");
      case "undefined":
        return atom("js::undefined{}", "undefined");
      case "any":
        return this.fitting(this.shapes.draw(dice.below(2)), place);
      case "enum": {
        const member = dice.pick(shape.members);
        return atom(`js::${shape.text}::${member}`, `${shape.text}.${member}`);
      }
      case "class":
        return atom(`js::${shape.text}(jst::create_js_object)`, `new ${shape.text}()`);
      case "union":
        return this.fitting(dice.pick(shape.members), place);
      case "function":
        return this.lambda(
          shape.parameters,
          this.draw(shape.result, isExact ? "exact" : "deduced"),
          isExact,
        );
      case "array":
        if (!isExact && dice.chance(10)) return this.container();
        return sequence(dice.several(0, 2, () => shape.element));
      case "tuple": {
        const { elements, fewest, rest } = shape;
        const given = elements.slice(0, fewest + dice.below(elements.length - fewest + 1));
        const more = rest && given.length === elements.length ? dice.several(0, 2, () => rest) : [];
        return sequence([...given, ...more]);
      }
      case "record": {
        const chosen = [...new Set(dice.several(0, 2, () => dice.pick(keys)))];
        const fields = chosen.map(
          (key) => [key, this.draw(shape.element, inner("element"))] as const,
        );
        if (!usesBraces) return { kind: "obj", fields };
        const pairs = fields.map(([key, value]): Expression => ({
          kind: "list",
          elements: [atom(`"${key}"`), value],
        }));
        return { kind: "list", elements: pairs };
      }
      case "object": {
        const fields = shape.fields
          .filter(({ isOptional }) => dice.chance(isOptional ? 55 : isExact ? 100 : 95))
          .map(({ key, shape: part }) => [key, this.draw(part, inner("field"))] as const);
        const extra = dice.pick(keys);
        if (!isExact && dice.chance(5) && shape.fields.every(({ key }) => key !== extra))
          fields.push([extra, atom("1")]);
        if (!usesBraces)
          return { kind: "obj", fields: dice.chance(30) ? fields.toReversed() : fields };
        if (fields.length === 0) return { kind: "list", elements: [] };
        const literal: Expression = { kind: "designators", fields };
        return place === "field" && dice.chance(85)
          ? { kind: "list", elements: [literal] }
          : literal;
      }
    }
  }

  private text(value: string, isKnownOnlyAtRunTime: boolean): Expression {
    const quoted = JSON.stringify(value);
    if (!isKnownOnlyAtRunTime) return atom(quoted + this.dice.pick(["", "_s"]), quoted);
    const spelt = this.dice.pick([
      "std::string(",
      "std::string_view(",
      "std::u16string(u",
      "js::string(",
    ]);
    return atom(`${spelt}${quoted})`, `(${quoted} as string)`);
  }

  private container(): Expression {
    return this.dice.pick([
      atom("std::vector<double>{0.5, 2}", "([0.5, 2] as number[])"),
      atom("std::vector<bool>{true}", "([true] as boolean[])"),
      atom('std::vector<std::string>{"on"}', '(["on"] as string[])'),
      atom("std::vector<js::Fraction>{js::Fraction::Half}", "([Fraction.Half] as Fraction[])"),
    ]);
  }

  private lambda(parameters: readonly Shape[], result: Expression, isExact: boolean): Expression {
    const taken = parameters.filter(() => this.dice.chance(70));
    const types = taken.map(({ kind }) => (kind === "number" ? "double" : "js::string"));
    const name = `lambda${this.lambdas.length}`;
    // A returned string literal would decay to a pointer, and so be any string.
    const returned = cppOf(result).replace(/^"[^"]*"$/, "$&_s");
    if (!isExact)
      this.lambdas.push(`const auto ${name} = [](${types.join()}) { return ${returned}; };`);
    const list = taken.map(({ text }) => `x${isExact ? "" : `: ${text}`}`).join();
    return atom(name, `((${list}) => (${readingsOf(result).join()}))`);
  }

  /** A value of exactly that type, which JavaScript makes and C++ only passes on. */
  private handle(shape: Shape): Expression {
    const [value] = readingsOf(this.draw(shape, "exact"));
    const name = `handle${this.script.length}`;
    this.declarations.push(`declare function ${name}(): ${shape.text};`);
    this.script.push(`function ${name}() { return ${value}; }`);
    const converted = isNullable(shape) ? [`(${name}() ?? null)`, `(${name}() ?? undefined)`] : [];
    return atom(`js::${name}()`, `${name}()`, converted);
  }
}

function isNullable(shape: Shape): boolean {
  if (shape.kind !== "union") return false;
  return shape.members.some(
    (each) => ["null", "undefined"].includes(each.kind) || isNullable(each),
  );
}
