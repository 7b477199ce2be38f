/**
 * Overloads whose callbacks take different arguments. To learn the result of a lambda with `auto`
 * parameters, C++ compiles its body, and with the arguments of a wrong overload that is a hard error.
 */
import { fewestArguments, restOf, type Signature } from "../../model/declarations.js";
import { type FunctionType, isPrimitive, partsOf, type Type } from "../../model/types.js";
import { callbacksIn, isUndecided } from "./spellings.js";

/** When the runtime compiles such a lambda; see its `generic_lambdas.h`. */
export interface LambdaPlan {
  readonly when: "lambdas_last" | "lambdas_if_chosen";
  /** The parameters that must be deduced for this, since `jst::in` would compile the lambda. */
  readonly deduced: readonly number[];
}

export function withLambdaPlans<S extends Signature & { isSetter?: boolean }>(
  signatures: readonly S[],
): (S & { lambdas?: LambdaPlan })[] {
  const plans = signatures.map((signature, order): LambdaPlan | undefined => {
    const others = signatures.filter((each) => each !== signature && sharesArity(each, signature));
    const positions = [...signature.parameters.keys()].filter(
      (position) =>
        needsResult(typeAt(signature, position)) &&
        others.some((other) => takesOtherArguments(signature, other, position)),
    );
    if (positions.length === 0) return undefined;
    // Where only the lambda's result leads on to a later overload, the result must be known first.
    const isResultDeciding = others.some(
      (other) =>
        signatures.indexOf(other) > order &&
        positions.every((position) => takesSameLambda(signature, other, position)),
    );
    const when = isResultDeciding || signature.isSetter ? "lambdas_last" : "lambdas_if_chosen";
    return { when, deduced: positions };
  });
  // Clang checks deduced arguments before the others. Where a lambda must be compiled early,
  // `jst::in` is better: an earlier argument that does not fit then spares it.
  const canDeduce = plans.every((plan) => plan?.when !== "lambdas_last");
  return signatures.map((signature, order) => {
    const plan = plans[order];
    return plan
      ? { lambdas: canDeduce ? plan : { ...plan, deduced: [] }, ...signature }
      : signature;
  });
}

function sharesArity(a: Signature, b: Signature): boolean {
  const reaches = (one: Signature, other: Signature): boolean =>
    restOf(one) !== undefined || one.parameters.length >= fewestArguments(other);
  return reaches(a, b) && reaches(b, a);
}

function typeAt(signature: Signature, position: number): Type | undefined {
  return (signature.parameters[position] ?? restOf(signature))?.type;
}

/** As the `Events[Name]` of an emitter, which is a function only once the name is known. */
function isLookedUp(type: Type | undefined): boolean {
  return type !== undefined && type.kind !== "parameter" && isUndecided(type);
}

function needsResult(type: Type | undefined): boolean {
  return callbacksIn(type).some(({ result }) => !isPrimitive(result, "void", "any"));
}

function takesOtherArguments(own: Signature, other: Signature, position: number): boolean {
  const type = typeAt(other, position);
  if (isLookedUp(type)) return true;
  return callbacksIn(type).length > 0 && !takesSameLambda(own, other, position);
}

function takesSameLambda(own: Signature, other: Signature, position: number): boolean {
  const type = typeAt(other, position);
  if (type && isPrimitive(type, "any", "object")) return true;
  const agree = (a: FunctionType, b: FunctionType): boolean =>
    a.parameters.every((each, i) => !b.parameters[i] || looksAlike(each, b.parameters[i]));
  return callbacksIn(typeAt(own, position)).some((a) => callbacksIn(type).some((b) => agree(a, b)));
}

/** Each overload declares type parameters of its own, so those are compared by name. */
function looksAlike(a: Type, b: Type): boolean {
  const [own, others] = [partsOf(a), partsOf(b)];
  return (
    headOf(a) === headOf(b) &&
    own.length === others.length &&
    own.every((part, i) => others[i] !== undefined && looksAlike(part, others[i]))
  );
}

function headOf(type: Type): unknown {
  if (type.kind === "parameter") return `<${type.parameter.name}>`;
  if ("declaration" in type) return type.declaration.sameAs ?? type.declaration;
  return "name" in type ? type.name : type.kind;
}
