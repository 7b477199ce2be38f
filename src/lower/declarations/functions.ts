/** Signatures as C++ functions. */
import type { CppFunction } from "../../cpp/syntax.js";
import { dependent } from "../../cpp/types.js";
import {
  type Documentation,
  type Member,
  type Parameter,
  type Signature,
  type ValuePath,
  withoutText,
} from "../../model/declarations.js";
import { primitive, type Type } from "../../model/types.js";
import { generatedNamespaces, Namer } from "../names/namer.js";
import { matchingParameters } from "../overloads/matching.js";
import { type Overload, planOverloads } from "../overloads/overloads.js";
import { mayTakeLiterals } from "../overloads/spellings.js";
import type { Access } from "../thunks/thunk-script.js";
import type { Thunks } from "../thunks/thunks.js";
import { bind, type Bindings } from "../types/bindings.js";
import type { TypeSpeller } from "../types/type-speller.js";
import { canShareImport } from "../types/wire-types.js";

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
  readonly signatures: readonly Signature[];
  /** A tag that comes before the arguments. */
  readonly tag?: "create_js_object";
}

/** A property's getter and setter, or a method's overloads. */
export function lowerMember(
  name: string,
  member: Omit<Member, "key">,
  { owner, key, isOfClass }: Omit<Access, "action">,
  context: Context,
): CppFunction[] {
  const { read, write, calls, documentation } = member;
  const sharedRead = read && write && canShareImport(read, write) ? read : undefined;
  const lower = (action: Access["action"], signatures: readonly Signature[]): CppFunction[] =>
    signatures.length === 0
      ? []
      : lowerCallable(
          { name, access: { action, owner, key, sharedRead, isOfClass }, signatures },
          context,
        );
  // A constant that is a function can be called directly, but `name()` stays its getter.
  const callable = read ? calls.flatMap(withAnArgument) : calls;
  const setterNote = read ? withoutText(documentation) : documentation;
  return [
    ...(read ? lower("get", [accessor([], read, documentation)]) : []),
    ...(write ? lower("set", [accessor([write], primitive("void"), setterNote)]) : []),
    ...lower("call", callable),
  ];
}

function accessor(types: readonly Type[], result: Type, documentation?: Documentation): Signature {
  const parameters = types.map((type) => ({ name: "value", type, kind: "required" as const }));
  return { typeParameters: [], parameters, result, isAbstract: false, documentation };
}

function withAnArgument(signature: Signature): Signature[] {
  const [first, ...others] = signature.parameters;
  if (!first) return [];
  const required = { ...first, kind: "required" as const };
  return [
    { ...signature, parameters: first.kind === "rest" ? [required, first] : [required, ...others] },
  ];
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
  return overloads.map((overload, position) =>
    lowerOverload(
      overload,
      callable,
      context,
      isTemplate ? { position, isAlone: overloads.length === 1 } : undefined,
    ),
  );
}

function lowerOverload(
  { signature, parameters, isMain, rank }: Overload,
  { name, access, tag }: Callable,
  { types, thunks, bindings: outer, outerNames, role }: Context,
  asTemplate: { position: number; isAlone: boolean } | undefined,
): CppFunction {
  const namer = new Namer([name, ...generatedNamespaces], outerNames);
  const own = signature.typeParameters.map(
    (parameter) => [parameter, dependent(namer.claim(parameter.name))] as const,
  );
  const bindings = bind(outer, own);
  const spell = (type: Type): string => types.spell(type, bindings).text;
  const spellTaken = ({ type, constants }: Parameter): string =>
    constants ? `jst::among<${[spell(type), ...constants].join(", ")}>` : spell(type);
  const deduced = parameters.filter(({ isDeduced }) => isDeduced);
  const isMatched = own.length > 0 || deduced.length > 0;
  const delay = isMatched ? "S_" : role === "free" ? "Z_" : "B_";

  const template = [
    ...own.map(([, { text }], position) => `class ${text} = jst::var<${position}>`),
    ...(asTemplate && (isMatched || !asTemplate.isAlone)
      ? [`jst::overload<${asTemplate.position}>* = nullptr`]
      : []),
    ...(isMatched
      ? matchingParameters(
          own,
          deduced,
          {
            pattern: signature.receiver,
            actual: role === "member" && access.key ? outer.self : undefined,
          },
          spell,
        )
      : role === "free"
        ? ["class Z_ = void"]
        : []),
  ];

  const declared = tag ? [`jst::${tag}_t`] : [];
  const receiver = access.isOfClass ? "B_::jst_class()" : "this";
  const passed = [thunks.importFor(access, signature), ...(access.owner ? [] : [receiver])];
  const parameterNames = new Namer(
    own.map(([, { text }]) => text),
    outerNames,
  );
  for (const parameter of parameters) {
    const { kind, type, isExact } = parameter;
    const called = parameterNames.claim(parameter.name);
    const position = deduced.indexOf(parameter);
    if (parameter.constants) {
      declared.push(`${spellTaken(parameter)}&& ${called}`);
      passed.push(called);
    } else if (position < 0) {
      const mode = isExact && mayTakeLiterals(type, []) ? ", jst::exact" : "";
      const fallback = kind === "optional" ? ` = jst::omitted<${delay}>` : "";
      declared.push(`jst::in<${types.spell(type, outer).text}${mode}>&& ${called}${fallback}`);
      passed.push(called);
    } else if (kind === "rest") {
      declared.push(`A${position}_&&... ${called}`);
      passed.push(`jst::pass_rest<S_, ${position}>(${called}...)`);
    } else {
      declared.push(
        `A${position}_&& ${called}${kind === "optional" ? ` = jst::left_out<A${position}_>()` : ""}`,
      );
      passed.push(`jst::pass<S_, ${position}>(${called})`);
    }
  }

  const { guard, documentation } = signature;
  const result =
    role === "constructor" ? "jst::wire::adopted" : spell(guard?.type ?? signature.result);
  const isSharedGetter = access.sharedRead && access.action === "get";
  const runner = guard ? "guard" : isSharedGetter ? "get_shared" : "call";
  const context = delay === "B_" && !access.owner ? "" : `, ${delay}`;
  const sample = {
    typeParameters: own.map(([, { text }]) => text),
    leading: tag ? [`jst::${tag}`] : [],
    argumentTypes: parameters.map(spellTaken),
  };
  return {
    kind: "function",
    role,
    documentation: isMain ? documentation : withoutText(documentation),
    template,
    name,
    parameters: declared,
    rank,
    expression: `jst::${runner}<${result}${context}>(${passed.join(", ")})`,
    sample: isMain ? sample : undefined,
  };
}
