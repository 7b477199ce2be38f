/** Signatures as C++ functions. */
import type { CppFunction, CppTemplateParameter } from "../../cpp/syntax.js";
import { dependent, plain } from "../../cpp/types.js";
import { amended } from "../../model/collections.js";
import { type Parameter, type ValuePath, withoutText } from "../../model/declarations.js";
import { type Type } from "../../model/types.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { type DeducedType, matchingParameters } from "../overloads/matching.js";
import {
  type Candidate,
  type Overload,
  type PlannedParameter,
  planOverloads,
} from "../overloads/overloads.js";

import type { Access } from "../thunks/thunk-script.js";
import type { Thunks } from "../thunks/thunks.js";
import { bind, type Bindings } from "../types/bindings.js";
import { asParameter, asResult } from "../types/integers.js";
import type { TypeSpeller } from "../types/type-speller.js";
import { hintOf } from "./hints.js";
import {
  convertedParameter,
  deducedParameter,
  knownLiteralOf,
  shownTypesOf,
} from "./parameters.js";
import { resultOf, withOwnDelayedResult } from "./results.js";

/** Where functions are declared. */
export interface Context {
  readonly types: TypeSpeller;
  readonly thunks: Thunks;
  readonly bindings: Bindings;
  /** The template parameters in scope, which nothing may hide. */
  readonly outerNames: Namer;
  readonly role: CppFunction["role"];
  /** Among a type's own statics: where its class object is. */
  readonly classPath?: ValuePath;
}

export interface Callable {
  readonly name: string;
  readonly access: Access;
  readonly signatures: readonly Candidate[];
  /** A tag that comes before the arguments. */
  readonly tag?: "create_js_object";
}

export function lowerCallable(callable: Callable, context: Context): CppFunction[] {
  if (callable.signatures.length === 0) return [];
  const overloads = planOverloads(callable.signatures);
  // Only a template can have a rank, and C++ would prefer any function to it.
  const isTemplate =
    context.role === "free" ||
    overloads.some(
      ({ signature, parameters, rank }) =>
        rank > 0 ||
        signature.typeParameters.length > 0 ||
        parameters.some((each) => each.isDeduced),
    );
  const hasKnownLiteral =
    overloads.length > 1 &&
    overloads.some(({ signature, parameters }) =>
      parameters.some((each) => knownLiteralOf(each, signature)),
    );
  const mostCount = Math.max(...overloads.map(({ signature }) => signature.typeParameters.length));
  return overloads.map((overload, position) => {
    const count = overload.signature.typeParameters.length;
    // Clangd completes fields only if the literal's type has one position in all the overloads.
    const padding = hasKnownLiteral ? mostCount - count : 0;
    const marks = isTemplate && overloads.length > 1 ? marksOf(position, padding) : [];
    const lowered = lowerOverload(overload, callable, context, marks);
    const isInferred = count > 0 && lowered.result?.isOpen;
    return context.role === "free" || isInferred
      ? withOwnDelayedResult(lowered, context.outerNames)
      : lowered;
  });
}

/** Template parameters that keep a template apart from others of its name. */
function marksOf(position: number, padding: number): CppTemplateParameter[] {
  return [
    ...Array<CppTemplateParameter>(padding).fill({ kind: "int", default: "0" }),
    { kind: `jst::overload<${position}>*`, default: "nullptr" },
  ];
}

function lowerOverload(
  overload: Overload,
  callable: Callable,
  { types, thunks, bindings: outer, outerNames, role }: Context,
  marks: readonly CppTemplateParameter[],
): CppFunction {
  const { signature, parameters, isMain, rank } = overload;
  const { name, tag } = callable;
  const access = accessOf(signature, callable.access);
  const namer = new Namer(generatedNamespaces.concat(name), outerNames);
  const own = signature.typeParameters.map(
    (parameter) => [parameter, dependent(namer.claim(parameter.name))] as const,
  );
  const bindings = bind(outer, own);
  const spell = (type: Type): string => types.spell(type, bindings).text;
  const spellTaken = ({ type, constants }: Parameter): string =>
    constants ? `jst::among<${[spell(type), ...constants].join(", ")}>` : spell(type);

  const parameterNames = new Namer(
    own.map(([, { text }]) => text),
    outerNames,
  );
  const names = parameters.map((parameter) => parameterNames.claim(parameter.name));
  // An editor shows the name of a deduced type, so that says what it takes.
  const typeNames = new Namer(names, namer);
  const deduced = new Map<PlannedParameter, DeducedType>();
  parameters.forEach((each) => {
    if (!each.isDeduced) return;
    const literal = knownLiteralOf(each, signature);
    const label = types.labelOf(literal ? [literal] : shownTypesOf(each), bindings);
    const bases = each.hasListRival ? ["jst::names_only"] : [];
    const fields = literal && types.spellFields(literal, bindings, bases);
    deduced.set(each, { name: typeNames.claim(`${label}_`), fields });
  });
  const isMatched = own.length > 0 || deduced.size > 0;
  const layerBase = role === "free" ? undefined : "B_";
  const delay = isMatched ? "S_" : (layerBase ?? "Z_");

  const template: CppTemplateParameter[] = own.map(([, { text }], position) => ({
    name: text,
    default: `jst::var<${position}>`,
  }));
  template.push(...marks);
  if (isMatched) {
    const actual = role === "member" && access.key ? outer.self : undefined;
    template.push(
      ...matchingParameters(
        own,
        deduced,
        { pattern: signature.receiver, actual },
        spell,
        signature.lambdas,
      ),
    );
  } else if (role === "free") {
    template.push({ name: delay, default: "void" });
  }

  const lowered = parameters.map((parameter, position) => {
    const called = names[position] ?? "";
    const type = deduced.get(parameter)?.name;
    if (type)
      return deducedParameter(parameter, called, type, [...deduced.keys()].indexOf(parameter));
    const declared = parameter.constants
      ? { type: dependent(spellTaken(parameter)), name: called }
      : convertedParameter(
          parameter,
          called,
          asParameter(parameter.type, types.spell(parameter.type, outer)),
          delay,
        );
    return { declared, passed: called };
  });
  const receiver = access.isOfClass ? "B_::jst_class()" : "this";
  const passed = lowered.reduce(
    (list, each) => `${list}, ${each.passed}`,
    thunks.importFor(access, signature) + (access.owner ? "" : `, ${receiver}`),
  );

  const { guard, documentation, rivalParameter } = signature;
  const isConstructor = role === "constructor";
  const given = guard?.type ?? signature.result;
  const result = asResult(given, types.spell(given, bindings));
  const isSharedGetter = access.sharedRead && access.action === "get";
  const runner = guard ? "guard" : isSharedGetter ? "get_shared" : "call";
  const context = delay === "B_" && !access.owner ? "" : `, ${delay}`;
  const [valueType] = rivalParameter ? deduced.values() : [];
  const declared = lowered.map((each) => each.declared);
  return {
    kind: "function",
    role,
    documentation: isMain ? documentation : withoutText(documentation),
    template,
    // C++ works out a written result for each overload, and so would compile the lambda.
    result:
      isConstructor || (signature.lambdas && own.length > 0)
        ? undefined
        : resultOf(signature, result, own.length > 0 ? delay : undefined, layerBase),
    name,
    parameters: tag ? [{ type: plain("jst::", `${tag}_t`) }, ...declared] : declared,
    rank,
    warning:
      rivalParameter && valueType
        ? {
            condition: `jst::fits<${spell(rivalParameter)}, ${valueType.name}>`,
            text: `this sets the property; to call it, write ${name}()(callback)`,
          }
        : undefined,
    hint: hintOf(overload),
    expression: `jst::${runner}<${isConstructor ? "jst::wire::adopted" : result.text}${context}>(${passed})`,
    sample: isMain
      ? {
          typeParameters: own.map(([, { text }]) => text),
          leading: tag ? [`jst::${tag}`] : [],
          argumentTypes: parameters.map(spellTaken),
        }
      : undefined,
  };
}

function accessOf({ isSetter }: Candidate, access: Access): Access {
  if (isSetter) return amended(access, { action: "set" });
  return access.action === "get" || !access.sharedRead
    ? access
    : amended(access, { sharedRead: undefined });
}
