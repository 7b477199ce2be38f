/** Signatures as C++ functions. */
import type { CppFunction, CppParameter, CppTemplateParameter } from "../../cpp/syntax.js";
import { type CppType, dependent, instance, plain } from "../../cpp/types.js";
import { type Parameter, type ValuePath, withoutText } from "../../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../../model/types.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { matchingParameters } from "../overloads/matching.js";
import {
  type Candidate,
  type Overload,
  type PlannedParameter,
  planOverloads,
} from "../overloads/overloads.js";
import { literalObjectsIn, mayTakeLiterals } from "../overloads/spellings.js";
import type { Access } from "../thunks/thunk-script.js";
import type { Thunks } from "../thunks/thunks.js";
import { bind, type Bindings } from "../types/bindings.js";
import type { TypeSpeller } from "../types/type-speller.js";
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
  return overloads.map((overload, position) => {
    const number = isTemplate && overloads.length > 1 ? position : undefined;
    const lowered = lowerOverload(overload, callable, context, number);
    return context.role === "free" ? withOwnDelayedResult(lowered) : lowered;
  });
}

/** `number` keeps the template apart from others of its name. */
function lowerOverload(
  overload: Overload,
  callable: Callable,
  { types, thunks, bindings: outer, outerNames, role }: Context,
  number: number | undefined,
): CppFunction {
  const { signature, parameters, isMain, rank } = overload;
  const { name, tag } = callable;
  const access = accessOf(signature, callable.access);
  const namer = new Namer([name, ...generatedNamespaces], outerNames);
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
  const deduced = new Map(
    parameters
      .filter(({ isDeduced }) => isDeduced)
      .map((each) => [each, typeNames.claim(`${types.labelOf(shownTypesOf(each), bindings)}_`)]),
  );
  const isMatched = own.length > 0 || deduced.size > 0;
  const delay = isMatched ? "S_" : role === "free" ? "Z_" : "B_";

  const template: CppTemplateParameter[] = own.map(([, { text }], position) => ({
    name: text,
    default: `jst::var<${position}>`,
  }));
  if (number !== undefined)
    template.push({ kind: `jst::overload<${number}>*`, default: "nullptr" });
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
    const type = deduced.get(parameter);
    if (type)
      return deducedParameter(parameter, called, type, [...deduced.keys()].indexOf(parameter));
    const declared = parameter.constants
      ? { type: dependent(spellTaken(parameter)), name: called }
      : convertedParameter(parameter, called, types.spell(parameter.type, outer), delay);
    return { declared, passed: called };
  });
  const receiver = access.isOfClass ? "B_::jst_class()" : "this";
  const passed = [
    thunks.importFor(access, signature),
    ...(access.owner ? [] : [receiver]),
    ...lowered.map((each) => each.passed),
  ];

  const { guard, documentation, rivalParameter } = signature;
  const isConstructor = role === "constructor";
  const result = types.spell(guard?.type ?? signature.result, bindings);
  const isSharedGetter = access.sharedRead && access.action === "get";
  const runner = guard ? "guard" : isSharedGetter ? "get_shared" : "call";
  const context = delay === "B_" && !access.owner ? "" : `, ${delay}`;
  const [valueType] = deduced.values();
  return {
    kind: "function",
    role,
    documentation: isMain ? documentation : withoutText(documentation),
    template,
    // C++ works out a written result for each overload, and so would compile the lambda.
    result:
      isConstructor || (signature.lambdas && own.length > 0)
        ? undefined
        : resultOf(signature, result, own.length > 0 ? delay : undefined),
    name,
    parameters: [
      ...(tag ? [{ type: plain("jst::", `${tag}_t`) }] : []),
      ...lowered.map(({ declared }) => declared),
    ],
    rank,
    warning:
      rivalParameter && valueType
        ? {
            condition: `jst::fits<${spell(rivalParameter)}, ${valueType}>`,
            text: `this sets the property; to call it, write ${name}()(callback)`,
          }
        : undefined,
    hint: hintOf(overload),
    expression: `jst::${runner}<${isConstructor ? "jst::wire::adopted" : result.text}${context}>(${passed.join(", ")})`,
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
  if (isSetter) return { ...access, action: "set" };
  return access.action === "get" ? access : { ...access, sharedRead: undefined };
}

function convertedParameter(
  { kind, type, isExact, isUnconverted }: PlannedParameter,
  name: string,
  spelt: CppType,
  delay: string,
): CppParameter {
  const mode = isExact && mayTakeLiterals(type, []) ? [plain("jst::", "exact")] : [];
  const taken = isUnconverted ? instance("jst::", "unconverted", [spelt]) : spelt;
  return {
    type: instance("jst::", "in", [taken, ...mode]),
    name,
    default: kind === "optional" ? `jst::omitted<${delay}>` : undefined,
  };
}

function deducedParameter(
  { kind }: PlannedParameter,
  name: string,
  typeName: string,
  position: number,
): { declared: CppParameter; passed: string } {
  const type = dependent(typeName);
  if (kind === "rest") {
    return {
      declared: { type, name, isPack: true },
      passed: `jst::pass_rest<S_, ${position}>(${name}...)`,
    };
  }
  return {
    declared: {
      type,
      name,
      default: kind === "optional" ? `jst::left_out<${typeName}>()` : undefined,
    },
    passed: `jst::pass<S_, ${position}>(${name})`,
  };
}

/** A bare type parameter says less than its constraint, and a default says that it is optional. */
function shownTypesOf({ type, kind }: Parameter): readonly Type[] {
  const given = membersOf(type).filter(
    (each) => kind !== "optional" || !isPrimitive(each, "undefined"),
  );
  return given.map((each) => (each.kind === "parameter" && each.parameter.constraint) || each);
}

/** Clang does not say what is wrong with braces, so the line that it quotes gives the next step. */
function hintOf({ signature, parameters, isMain }: Overload): string | undefined {
  if (!isMain) return undefined;
  if (parameters.some(({ type }) => literalObjectsIn(type).length > 0)) {
    return "jst::fields<T>{...} names a wrong field.";
  }
  const takesAnything = ({ type }: Parameter): boolean =>
    isPrimitive(type, "any", "object") ||
    (type.kind === "parameter" && signature.typeParameters.includes(type.parameter));
  return parameters.some(takesAnything)
    ? "A literal here is jst::obj(...) or jst::arr(...)."
    : undefined;
}
