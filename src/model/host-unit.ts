/** The globals that every host has, though the ES library does not declare them. */
import {
  emptyObject,
  type Entry,
  type Member,
  type Parameter,
  type Signature,
  type Unit,
} from "./declarations.js";
import { anyType, primitive, referenceTo, type Type, unionOf } from "./types.js";

const hostUnitName = "lib.host";

/** A parameter, with its TypeScript text. */
type Written = readonly [text: string, parameter: Parameter];

function optional(name: string, type: "string" | "number" | "boolean"): Written {
  const orUndefined = unionOf([primitive(type), primitive("undefined")]);
  return [`${name}?: ${type}`, { name, type: orUndefined, kind: "optional" }];
}

const action: Type = { kind: "function", parameters: [], result: primitive("void") };
const handler: Written = [
  "handler: () => void",
  { name: "handler", type: action, kind: "required" },
];
const data: Written = ["...data: any[]", { name: "data", type: anyType, kind: "rest" }];
const label = optional("label", "string");

function each(names: string, ...parameters: Written[]): [string, Written[]][] {
  return names.split(" ").map((name) => [name, parameters]);
}

const consoleMethods = [
  ...each("debug dir error group groupCollapsed info log table trace warn", data),
  ...each("count countReset time timeEnd", label),
  ...each("timeLog", label, data),
  ...each("assert", optional("condition", "boolean"), data),
  ...each("clear groupEnd"),
];

const functions = [
  ...each("setTimeout setInterval", handler, optional("timeout", "number")),
  ...each("clearTimeout clearInterval", optional("id", "number")),
  ...each("queueMicrotask", handler),
];

export const hostGlobalNames: readonly string[] = ["console", ...functions.map(([name]) => name)];

function method(name: string, written: readonly Written[]): Member {
  // Node's timers are objects, but each converts to a number that also cancels it.
  const result = name.startsWith("set") ? "number" : "void";
  const signature = `${name}(${written.map(([text]) => text).join(", ")}): ${result}`;
  const call: Signature = {
    typeParameters: [],
    parameters: written.map(([, parameter]) => parameter),
    result: primitive(result),
    isAbstract: false,
    documentation: { text: "", signature },
  };
  return { key: { name }, calls: [call], isOptional: false };
}

export function hostUnit(): Unit {
  const unit: Unit = {
    kind: "es",
    name: hostUnitName,
    isInput: false,
    declarations: [],
    entries: [],
    unionMembers: [],
    uses: new Set(),
  };
  const identity = { unit, name: ["HostConsole"], distinction: "", isAnonymous: false };
  const console = {
    ...emptyObject({ ...identity, typeParameters: [] }),
    members: consoleMethods.map(([name, parameters]) => method(name, parameters)),
    isInternal: true,
  };
  const global = (name: string, value: Omit<Member, "key">): Entry => ({
    name,
    value: { ...value, path: { keys: [name] }, constructs: [] },
  });
  const documentation = { text: "", signature: "const console: Console" };
  unit.declarations.push(console);
  unit.entries.push(
    global("console", { read: referenceTo(console), calls: [], isOptional: false, documentation }),
    ...functions.map(([name, parameters]) => global(name, method(name, parameters))),
  );
  return unit;
}

export function isHostUnit({ kind, name }: Unit): boolean {
  return kind === "es" && name === hostUnitName;
}
