/** A property, method, variable or function as C++ functions. */
import type { CppFunction } from "../../cpp/syntax.js";
import { amended } from "../../model/collections.js";
import {
  type Documentation,
  fewestArguments,
  type Member,
  type Signature,
  withoutText,
} from "../../model/declarations.js";
import { isPrimitive, membersOf, primitive, type Type } from "../../model/types.js";
import type { Candidate } from "../overloads/overloads.js";
import { isUndecided, mayBeFunction } from "../overloads/spellings.js";
import type { Access } from "../thunks/thunk-script.js";
import { asResult, constantText } from "../types/integers.js";
import { canShareImport } from "../types/wire-types.js";
import { type Context, lowerCallable } from "./functions.js";

const voidType = primitive("void");

/** The getter, the setter and the calls, as far as the member has them. */
export function lowerMember(
  name: string,
  member: Omit<Member, "key">,
  { owner, key, isOfClass }: Omit<Access, "action">,
  context: Context,
): CppFunction[] {
  const { read, write, documentation } = member;
  if (read && member.constant !== undefined)
    return [lowerConstant(name, member.constant, read, documentation, context)];
  // Of optional members, only a method has calls. It is set only by what cannot be its argument.
  const isMethod = member.isOptional;
  const sharedRead = read && write && canShareImport(read, write) ? read : undefined;
  const lower = (action: Access["action"], signatures: readonly Candidate[]): CppFunction[] =>
    lowerCallable(
      { name, access: { action, sharedRead, owner, key, isOfClass }, signatures },
      context,
    );

  // A value that is a function is called in one step, but `name()` stays its getter.
  const calls = read ? member.calls.flatMap(withAnArgument) : member.calls;
  const setters: Candidate[] = write
    ? [
        amended<Candidate>(
          accessor([write], voidType, read ? withoutText(documentation) : documentation),
          {
            isSetter: true,
            rivalParameter: isMethod ? undefined : soleCallbackOf(calls),
          },
        ),
      ]
    : [];
  const others = lower("call", isMethod ? [...calls, ...setters] : [...setters, ...calls]);
  if (!read) return others;
  const getters = lower("get", [accessor([], read, documentation)]).map((getter) =>
    amended(getter, {
      hint: others.length === 0 ? "readonly" : undefined,
      ifDiscarded: looksLikeCall(read) ? "this only reads it; add () to call it" : undefined,
    }),
  );
  return [...getters, ...others];
}

function lowerConstant(
  name: string,
  value: number | boolean,
  type: Type,
  documentation: Documentation | undefined,
  { types, bindings, role }: Context,
): CppFunction {
  return {
    kind: "function",
    role: role === "free" ? "free" : "static",
    isConstexpr: true,
    documentation,
    template: [],
    result: asResult(type, types.spell(type, bindings)),
    name,
    parameters: [],
    rank: 0,
    hint: "readonly",
    expression: constantText(value, type),
    sample: { typeParameters: [], leading: [], argumentTypes: [] },
  };
}

function accessor(types: readonly Type[], result: Type, documentation?: Documentation): Signature {
  const parameters = types.map((type) => ({ name: "value", type, kind: "required" as const }));
  return { typeParameters: [], parameters, result, isAbstract: false, documentation };
}

function withAnArgument(signature: Signature): Signature[] {
  const [first, ...others] = signature.parameters;
  if (!first) return [];
  const required = amended(first, { kind: "required" });
  return [
    amended(signature, {
      parameters: first.kind === "rest" ? [required, first] : [required, ...others],
    }),
  ];
}

/** The callback of a call that needs no other argument, and so looks like setting the property. */
function soleCallbackOf(calls: readonly Signature[]): Type | undefined {
  return calls
    .filter((call) => fewestArguments(call) === 1)
    .map(({ parameters }) => parameters[0]?.type)
    .find((type) => type && mayBeFunction(type));
}

/** Whether `name();` could be meant as a call of the value. */
function looksLikeCall(type: Type): boolean {
  const isAnyFunction = (each: Type): boolean =>
    isPrimitive(each, "any") ||
    (each.kind === "reference" && each.declaration.name.join() === "Function");
  return mayBeFunction(type) || isUndecided(type) || membersOf(type).some(isAnyFunction);
}
