import type ts from "#typescript";
import { memoized } from "../../model/collections.js";
import { computingNodeOf } from "./internals.js";

const longestText = 80;

const texts = new WeakMap<ts.Type, string>();

/** A type's text for a reason in the report. */
export function describe(checker: ts.TypeChecker, type: ts.Type): string {
  let text = texts.get(type);
  if (text === undefined) texts.set(type, (text = textOf(checker, type)));
  return text.length > longestText ? `${text.slice(0, longestText - 1)}…` : text;
}

const writtenTextOf = memoized((node: ts.Node) => node.getText().replace(/\s+/g, " "));

/** Printing a type makes the checker resolve all of it, so the written text is used where there is one. */
function textOf(checker: ts.TypeChecker, type: ts.Type): string {
  if (type.aliasSymbol) return type.aliasSymbol.name + (type.aliasTypeArguments ? "<…>" : "");
  const written = computingNodeOf(type);
  if (written) return writtenTextOf(written);
  const first = type.isIntersection() ? type.types[0] : undefined;
  return first ? `${textOf(checker, first)} & …` : checker.typeToString(type);
}
