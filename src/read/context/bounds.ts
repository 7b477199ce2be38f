/** The bounds on computed object types, some of which expand without end. docs/limits.md states them. */
import type ts from "#typescript";
import { anyType, type Type, widened } from "../../model/types.js";
import { isClassLike } from "../checker/questions.js";
import type { Reader, Site } from "./reader.js";

/**
 * A type that lies inside `depth` other computed types is cut once the unit's narrow computed types
 * have that many members in all. Shallow ones are read first.
 */
const mostNarrowMembers: readonly number[] = [Infinity, 40_000, 15_000, 10_000, 5_000];
export const deepestComputation: number = mostNarrowMembers.length;

/** A type with more members than this is wide, as the props of a React element are. */
const wide = 100;
/** How many members a unit's wide types may have in all, besides those that its exports need. */
const mostWideMembers = 2_000;

/** An intersection of unions expands to their product, which alone could exhaust a unit's bounds. */
const mostNewIntersections = 64;

/** Whether a union inside a computed type has too many intersections that were not read before. */
export function hasTooManyIntersections(
  reader: Reader,
  union: ts.UnionType,
  { unit, depth }: Site,
): boolean {
  if (depth === 0 || union.types.length <= mostNewIntersections) return false;
  const { types: known } = reader.stateOf(unit);
  const fresh = union.types.filter((each) => each.isIntersection() && !known.has(each));
  return fresh.length > mostNewIntersections;
}

/** Adds a computed type's members to its unit's counts. Gives false if a bound is already reached. */
export function countWithinBounds(
  reader: Reader,
  type: ts.Type,
  { unit, depth, isNeeded }: Site,
): boolean {
  const counts = reader.stateOf(unit).computedMembers;
  if (counts.narrow >= (mostNarrowMembers[depth] ?? 0)) return false;
  const parts = type.isIntersection() ? type.types : [type];
  // An intersection copies members only for its object literal, and one with a class part has none.
  const copied = parts.some((part) => isClassLike(reader.checker, part)) ? [] : parts;
  const size = copied.reduce((sum, part) => sum + part.getProperties().length, 1);
  if (size <= wide) {
    counts.narrow += size;
  } else if (!isNeeded) {
    if (counts.wide >= mostWideMembers) return false;
    counts.wide += size;
  }
  return true;
}

export function cut({ aliasSymbol }: ts.Type): Type {
  const name = aliasSymbol?.name ?? "a type in it";
  return widened(anyType, `${name} is past the bound on computed types, and is cut to any`);
}
