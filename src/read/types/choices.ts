/** Types that are computed from a choice among a few strings, such as `Options<Kind>`. */
import ts from "#typescript";
import { type Type, widened } from "../../model/types.js";
import { describe } from "../checker/describe.js";
import { instantiate } from "../checker/internals.js";
import { isOpenMapped } from "../checker/mapped-types.js";
import { isOpen } from "../checker/questions.js";
import type { Reader, Site } from "../context/reader.js";

/** Each string may add an object type to the result, so long lists such as tag names are left out. */
const mostChoices = 12;

/**
 * Computes `type` with each type parameter replaced by its union of strings. Gives nothing if the
 * result still depends on a type parameter.
 */
export function readForAllChoices(reader: Reader, type: ts.Type, site: Site): Type | undefined {
  const isComputed = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Conditional) !== 0 || isOpenMapped(reader.checker, part);
  if (!somePart(type, isComputed)) return undefined;
  const closed = instantiate(reader.checker, type, (each) => choicesOf(each) ?? each);
  if (isOpen(closed) || somePart(closed, isComputed)) return undefined;
  if (closed.flags & ts.TypeFlags.Never) return undefined;
  return widened(
    reader.readType(closed, site),
    `${describe(reader.checker, type)} depends on a choice, so it is that of any choice`,
  );
}

function somePart(type: ts.Type, test: (part: ts.Type) => boolean): boolean {
  return type.isUnionOrIntersection()
    ? type.types.some((part) => somePart(part, test))
    : test(type);
}

function choicesOf(parameter: ts.Type): ts.Type | undefined {
  const constraint = parameter.getConstraint();
  const isChoice =
    constraint?.isUnion() &&
    constraint.types.length <= mostChoices &&
    constraint.types.every((each) => each.isStringLiteral());
  return isChoice ? constraint : undefined;
}
