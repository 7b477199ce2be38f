/** The parameters of a C++ function. */
import type { CppParameter } from "../../cpp/syntax.js";
import { type CppType, dependent, instance, plain } from "../../cpp/types.js";
import type { Parameter, Signature } from "../../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../../model/types.js";
import type { PlannedParameter } from "../overloads/overloads.js";
import {
  isUndecided,
  literalObjectsIn,
  mayTakeLiterals,
  mentionsAnyOf,
} from "../overloads/spellings.js";

export function convertedParameter(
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

export function deducedParameter(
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
export function shownTypesOf({ type, kind }: Parameter): readonly Type[] {
  const given = membersOf(type).filter(
    (each) => kind !== "optional" || !isPrimitive(each, "undefined"),
  );
  return given.map((each) => (each.kind === "parameter" && each.parameter.constraint) || each);
}

/** The one object type that braces stand for, where no inference is needed to know it. */
export function knownLiteralOf(
  { type, kind }: Parameter,
  { typeParameters }: Signature,
): Type | undefined {
  const [only, other] = literalObjectsIn(type);
  if (!only || other || kind === "rest" || isUndecided(type)) return undefined;
  return membersOf(type).includes(only) && !mentionsAnyOf(typeParameters, only) ? only : undefined;
}
