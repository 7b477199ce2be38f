/** The types that a type converts to without inheriting from them. */
import ts from "#typescript";
import type { ObjectDeclaration } from "../../model/declarations.js";
import {
  anyType,
  isObject,
  isPrimitive,
  referenceTo,
  type Type,
  typeArgumentsOf,
} from "../../model/types.js";
import { keySymbolOf } from "../checker/internals.js";
import type { Reader, Site } from "../context/reader.js";

/** The read-only interfaces that each ES collection converts to, with the same type arguments. */
const views: ReadonlyMap<string, readonly string[]> = new Map([
  ["Array", ["ReadonlyArray", "ConcatArray"]],
  ["ReadonlyArray", ["ConcatArray"]],
  ["Map", ["ReadonlyMap"]],
  ["Set", ["ReadonlySet", "ReadonlySetLike"]],
  ["ReadonlySet", ["ReadonlySetLike"]],
  ["Promise", ["PromiseLike"]],
]);

export function readConformances(
  reader: Reader,
  declaration: ObjectDeclaration,
  type: ts.Type,
  site: Site,
): Type[] {
  const library = (name: string, typeArguments: readonly Type[]): Type[] => {
    const symbol = reader.librarySymbol(name);
    const target = symbol && reader.readType(reader.checker.getDeclaredTypeOfSymbol(symbol), site);
    if (target?.kind !== "reference" || target.declaration === declaration) return [];
    return [referenceTo(target.declaration, typeArguments)];
  };
  const iterable = (name: string, key: string): Type[] => {
    if (!declaration.members.some((member) => member.key.name === `Symbol_${key}`)) return [];
    const element = iteratedTypeOf(reader, type, key);
    return library(name, [element ? reader.readType(element, site) : anyType]);
  };
  const thenable = (): Type[] => {
    const isOwn =
      declaration.unit.kind !== "es" && declaration.members.some(({ key }) => key.name === "then");
    const value = isOwn ? promisedTypeOf(reader, type) : undefined;
    return value ? library("PromiseLike", [reader.readType(value, site)]) : [];
  };
  const element = declaration.indexes.find(({ key }) => isPrimitive(key, "number"))?.value;
  const ownViews =
    declaration.unit.kind === "es" ? views.get(declaration.name.join(".")) : undefined;
  return [
    ...implementedTypesOf(reader, type)
      .map((each) => reader.readType(each, site))
      .filter(isObject),
    ...(ownViews ?? []).flatMap((name) => library(name, typeArgumentsOf(referenceTo(declaration)))),
    ...thenable(),
    ...iterable("Iterable", "iterator"),
    ...iterable("AsyncIterable", "asyncIterator"),
    ...(element && type.getProperty("length") ? library("ArrayLike", [element]) : []),
  ];
}

function implementedTypesOf({ checker }: Reader, type: ts.Type): ts.Type[] {
  const node = type.isClassOrInterface()
    ? type.symbol.declarations?.find(ts.isClassLike)
    : undefined;
  const clause = node?.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ImplementsKeyword,
  );
  return clause?.types.map((each) => checker.getTypeAtLocation(each)) ?? [];
}

/** What `type.then` gives its first callback, which is what `await` gives. */
function promisedTypeOf({ checker }: Reader, type: ts.Type): ts.Type | undefined {
  const firstParameterOf = (callable: ts.Symbol | undefined): ts.Symbol | undefined =>
    callable &&
    checker.getTypeOfSymbol(callable).getNonNullableType().getCallSignatures()[0]?.parameters[0];
  const value = firstParameterOf(firstParameterOf(type.getProperty("then")));
  const promised = value && checker.getTypeOfSymbol(value);
  return promised === type ? undefined : promised;
}

/** What `type[Symbol[key]]().next()` yields. */
function iteratedTypeOf({ checker }: Reader, type: ts.Type, key: string): ts.Type | undefined {
  const resultOf = (method: ts.Symbol | undefined): ts.Type | undefined =>
    method && checker.getTypeOfSymbol(method).getCallSignatures()[0]?.getReturnType();
  const iterator = resultOf(
    type.getProperties().find((member) => keySymbolOf(member)?.name === key),
  );
  const next = resultOf(iterator?.getProperty("next"));
  const result = next && checker.getAwaitedType(next);
  const yielded = (result?.isUnion() ? result.types : result ? [result] : []).find((each) => {
    const done = each.getProperty("done");
    return (
      !done || !checker.isTypeAssignableTo(checker.getTypeOfSymbol(done), checker.getTrueType())
    );
  });
  const value = yielded?.getProperty("value");
  return value && checker.getTypeOfSymbol(value);
}
