/** One round of the differential test: random declarations, their JavaScript, and calls of them. */
import { Dice } from "./dice.js";
import { combinations, cppOf, type Expression, type KeyLists, readingsOf } from "./expressions.js";
import { fixedDeclarations, fixedScript, type Shape, Shapes } from "./shapes.js";
import { Values } from "./values.js";

export interface Call {
  readonly declaration: string;
  /** It mentions `api` or `tag`, whose types depend on a template parameter. */
  readonly cpp: string;
  /** The TypeScript calls that look the same; see `readingsOf`. */
  readonly readings: (keyLists?: KeyLists) => string[];
}

export interface Round {
  readonly declarations: string;
  /** Defines `received`, which lists what each function was given. */
  readonly script: string;
  readonly lambdas: readonly string[];
  readonly calls: readonly Call[];
}

const callsPerFunction = 4;
const mostReadings = 24;

/** `describe` tells apart all that JavaScript can: -0, absent keys, their order, and classes. */
const recorder = `
var received = [];
function describe(value) {
  if (typeof value == "function") return "() => " + describe(value("7"));
  if (typeof value == "string") return JSON.stringify(value);
  if (typeof value == "bigint") return value + "n";
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return "[" + value.map(describe).join(", ") + "]";
  return value.constructor.name + "{" + Object.keys(value).map((key) => key + ": " + describe(value[key])).join(", ") + "}";
}
function receive(...values) { received.push(describe(values)); }
function report(call) { console.log(JSON.stringify([call, received.splice(0).join()])); }
var api = {};`;

/** A way to hand values to JavaScript. Each takes its own path through the runtime. */
interface Callee {
  readonly isMember: boolean;
  readonly declaration: string;
  readonly script: string;
  /** The types of the arguments of one call. */
  readonly wanted: () => Shape[];
  readonly cpp: (list: string) => string;
  readonly ts: (list: string) => string | string[];
}

function drawSignature(dice: Dice, shapes: Shapes): { text: string; wanted: () => Shape[] } {
  const [first, second] = [shapes.draw(2), shapes.draw(1)];
  return dice.weighted(
    [5, () => ({ text: `x: ${first.text}`, wanted: () => [first] })],
    [
      2,
      () => ({
        text: `x: ${second.text}, y?: ${first.text}`,
        wanted: () => [second, first].slice(0, dice.chance(80) ? 2 : 1),
      }),
    ],
    [
      1,
      () => ({ text: `...x: Array<${first.text}>`, wanted: () => dice.several(1, 4, () => first) }),
    ],
  );
}

function drawCallee(name: string, dice: Dice, shapes: Shapes): Callee {
  const { text, wanted } = drawSignature(dice, shapes);
  const method = {
    isMember: true,
    script: `api.${name} = receive;`,
    wanted,
    cpp: (list: string) => `api->${name}(${list})`,
    ts: (list: string) => `api.${name}(${list})`,
  };
  const free = {
    isMember: false,
    script: `var ${name} = receive;`,
    wanted,
    cpp: (list: string) => `js::${name}(tag, ${list})`,
    ts: (list: string) => `${name}(0, ${list})`,
  };
  const overloaded = (): Callee => {
    const other = drawSignature(dice, shapes);
    const declaration = `${name}(${text}): void; ${name}(${other.text}): void;`;
    // One overload at a time, since tsc keeps the type that the first gives a lambda's result.
    const ts = (list: string): string[] =>
      [text, other.text].map((each) => `(api.${name} as (${each}) => void)(${list})`);
    return { ...method, declaration, ts, wanted: () => dice.pick([wanted, other.wanted])() };
  };
  const written = (isIndexed: boolean): Callee => {
    const shape = shapes.draw(2);
    const setter = { ...method, wanted: () => [shape] };
    if (!isIndexed) {
      const script = `Object.defineProperty(api, "${name}", { set: receive });`;
      return {
        ...setter,
        declaration: `${name}: ${shape.text};`,
        script,
        ts: (value) => `api.${name} = ${value}`,
      };
    }
    return {
      ...setter,
      declaration: `readonly ${name}: { [key: string]: ${shape.text} };`,
      script: `api.${name} = { set key(value) { receive(value); } };`,
      cpp: (value) => `api->${name}().set("key", ${value})`,
      ts: (value) => `api.${name}.key = ${value}`,
    };
  };
  return dice.weighted<Callee>(
    [3, () => ({ ...method, declaration: `${name}(${text}): void;` })],
    [2, () => ({ ...free, declaration: `declare function ${name}(tag: number, ${text}): void;` })],
    [2, () => ({ ...free, declaration: `declare function ${name}<T>(tag: T, ${text}): void;` })],
    [
      1,
      () => ({
        ...method,
        declaration: `readonly ${name}: (${text}) => void;`,
        cpp: (list) => `api->${name}()(${list})`,
      }),
    ],
    [2, overloaded],
    [1, () => written(false)],
    [1, () => written(true)],
  );
}

export function drawRound(seed: number, callCount: number): Round {
  const dice = new Dice(seed);
  const shapes = new Shapes(dice);
  const values = new Values(dice, shapes);
  const callees = Array.from({ length: Math.ceil(callCount / callsPerFunction) }, (_, i) =>
    drawCallee(`take${i}`, dice, shapes),
  );
  const drawCall = (callee: Callee): Call => {
    const given: Expression[] = callee.wanted().map((shape) => values.draw(shape, "argument"));
    const readings: Call["readings"] = (keyLists) =>
      combinations(given.map((each) => readingsOf(each, keyLists))).flatMap(callee.ts);
    if (readings().length > mostReadings) return drawCall(callee);
    const cpp = callee.cpp(given.map(cppOf).join(", "));
    return { declaration: callee.declaration, cpp, readings };
  };
  const calls = callees.flatMap((callee) =>
    Array.from({ length: callsPerFunction }, () => drawCall(callee)),
  );
  const declared = (areMembers: boolean): string[] =>
    callees.filter(({ isMember }) => isMember === areMembers).map(({ declaration }) => declaration);
  return {
    declarations: [
      fixedDeclarations,
      ...shapes.declarations,
      ...values.declarations,
      ...declared(false),
      ...["interface Api {", ...declared(true), "}"],
      "declare const api: Api;",
      "declare function report(call: number): void;",
      "declare function receive(thrown: any): void;\n",
    ].join("\n"),
    script: [recorder, fixedScript, ...values.script, ...callees.map(({ script }) => script)].join(
      "\n",
    ),
    lambdas: values.lambdas,
    calls,
  };
}
