import type { Parameter, Signature } from "../../model/declarations.js";
import { membersOf, unionOf } from "../../model/types.js";
import { isIntegerEnum } from "../types/enumerators.js";

function isCheckable({ constants, type }: Parameter): boolean {
  return (
    constants !== undefined &&
    membersOf(type).every(
      (each) =>
        each.kind === "primitive" ||
        (each.kind === "enumMember" && isIntegerEnum(each.declaration)),
    )
  );
}

function withoutConstants(signature: Signature): Signature {
  if (!signature.parameters.some(({ constants }) => constants)) return signature;
  return {
    ...signature,
    parameters: signature.parameters.map((each) => ({ ...each, constants: undefined })),
  };
}

/**
 * `f(x: true): A` and `f(x: false): B` both take a `bool`. A constant argument still selects between
 * them; any other goes to a later overload, or gets the results of all.
 */
export function withConstantsChecked(signatures: readonly Signature[]): readonly Signature[] {
  const isSelective = ({ parameters }: Signature): boolean =>
    parameters.some(isCheckable) &&
    parameters.every((each) => !each.constants || isCheckable(each));
  const selective = signatures.length > 1 ? signatures.filter(isSelective) : [];
  if (selective.length === 0) return signatures.map(withoutConstants);
  const result = unionOf(selective.map((signature) => signature.result));
  return [
    ...signatures.map((signature) =>
      selective.includes(signature) ? signature : withoutConstants(signature),
    ),
    ...selective.map((signature) => ({ ...withoutConstants(signature), result, guard: undefined })),
  ];
}
