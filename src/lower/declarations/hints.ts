/** Clang quotes a function's line when a call does not fit, so a comment there says what it cannot. */
import type { Parameter } from "../../model/declarations.js";
import { isPrimitive, membersOf } from "../../model/types.js";
import type { Overload } from "../overloads/overloads.js";
import { literalObjectsIn, literalValuesOf } from "../overloads/spellings.js";

const longestHint = 120;

export function hintOf({ signature, parameters, isMain }: Overload): string | undefined {
  if (!isMain) return undefined;
  const takesObject = parameters.some(({ type }) => literalObjectsIn(type).length > 0);
  // With type parameters, the notes are long enough and the mistake is seldom in the braces.
  if (takesObject && signature.typeParameters.length === 0) {
    const declared = signature.documentation?.signature;
    const shown = declared && declared.length <= longestHint ? `${declared}; ` : "";
    return `${shown}jst::fields<T>{...} names a wrong field`;
  }
  const choices = parameters.flatMap(choicesOf).join("; ");
  if (choices)
    return choices.length > longestHint ? `${choices.slice(0, longestHint)}...` : choices;
  const takesAnything = ({ type }: Parameter): boolean =>
    isPrimitive(type, "any", "object") ||
    (type.kind === "parameter" &&
      signature.typeParameters.includes(type.parameter) &&
      !type.parameter.constraint);
  return parameters.some(takesAnything) ? "a literal is jst::obj(...) or jst::arr(...)" : undefined;
}

function choicesOf({ name, type }: Parameter): string[] {
  const values = membersOf(type).flatMap((each) => literalValuesOf(each) ?? []);
  const shown = values.slice(0, longestHint).map((value) => JSON.stringify(value));
  return values.length > 0 ? [`${name} is ${shown.join(" | ")}`] : [];
}
