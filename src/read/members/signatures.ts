import ts from "#typescript";
import { concatenated, amended } from "../../model/collections.js";
import type { Parameter, Signature } from "../../model/declarations.js";
import {
  anyType,
  isPrimitive,
  membersOf,
  primitive,
  type Type,
  unionOf,
  widened,
} from "../../model/types.js";
import { clonesArgument } from "../checker/cloning.js";
import { describe } from "../checker/describe.js";
import { documentationWithSignature } from "../checker/documentation.js";
import { partialSourceOf } from "../checker/mapped-types.js";
import { literalsOf, restTypeOf } from "../checker/questions.js";
import { inResolutionOrder } from "../checker/signature-order.js";
import { hasModifier, isAbstractClass, isHidden } from "../checker/syntax.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readTypeParameters } from "./type-parameters.js";

/** In the order in which TypeScript tries them. */
export function readSignatures(
  reader: Reader,
  signatures: readonly ts.Signature[],
  site: Site,
): Signature[] {
  if (signatures.length === 0) return [];
  return concatenated(
    inResolutionOrder(reader.checker, signatures).map((signature) =>
      spreadsOf(reader, signature).map((rest) => readSignature(reader, signature, site, rest)),
    ),
  );
}

export function readConstructs(reader: Reader, type: ts.Type, site: Site): Signature[] {
  const visible = type.getConstructSignatures().filter(({ declaration }) => !isHidden(declaration));
  const signatures = readSignatures(reader, visible, site);
  const isAbstract = isAbstractClass(type.symbol);
  return isAbstract ? signatures.map((each) => ({ ...each, isAbstract })) : signatures;
}

/** `...args: [] | [A]` is two signatures. */
function spreadsOf(reader: Reader, signature: ts.Signature): (ts.Type | undefined)[] {
  const rest = restTypeOf(reader.checker, signature);
  return rest?.isUnion() && rest.types.length <= 8 ? rest.types : [rest];
}

export function readSignature(
  reader: Reader,
  signature: ts.Signature,
  site: Site,
  rest = restTypeOf(reader.checker, signature),
): Signature {
  const { checker } = reader;
  const typeParameters = readTypeParameters(reader, signature.typeParameters, site);
  const fixed = rest ? signature.parameters.slice(0, -1) : signature.parameters;
  const parameters = fixed.map((symbol, position): Parameter => {
    const node = symbol.valueDeclaration;
    const name = symbol.name.startsWith("__") && /\d$/.test(symbol.name) ? "options" : symbol.name;
    const isOptional = node && ts.isParameter(node) && checker.isOptionalParameter(node);
    const declared = checker.getTypeOfSymbol(symbol);
    const type = reader.readType(declared, within(site, name));
    const whole = partialSourceOf(reader.checker, declared);
    const partialOf = whole && reader.readType(whole, within(site, name));
    const isCloned = clonesArgument(signature, position);
    return {
      name,
      partialOf,
      isCloned,
      type: isOptional ? unionOf([type, primitive("undefined")]) : type,
      kind: isOptional ? "optional" : "required",
      constants: isOptional ? undefined : constantsOf(declared),
    };
  });
  const restName = signature.parameters.at(-1)?.name ?? "";
  if (rest) parameters.push(...readRest(reader, restName, rest, within(site, restName)));

  const { declaration } = signature;
  const resultSite = within(site, "result");
  const predicate = checker.getTypePredicateOfSignature(signature);
  const isGuard =
    predicate?.kind === ts.TypePredicateKind.This ||
    (predicate?.kind === ts.TypePredicateKind.Identifier &&
      predicate.parameterIndex < fixed.length);
  const guard =
    isGuard && predicate.type
      ? {
          subject: predicate.parameterIndex ?? ("this" as const),
          type: reader.readType(predicate.type, resultSite),
        }
      : undefined;
  return {
    typeParameters,
    parameters: withTrailingVoidOptional(parameters),
    result: reader.readType(signature.getReturnType(), resultSite),
    receiver: typeParameters.length > 0 ? readReceiver(reader, signature, site) : undefined,
    guard,
    isAbstract: hasModifier(declaration, ts.ModifierFlags.Abstract),
    documentation: declaration && documentationWithSignature([declaration]),
  };
}

function readReceiver(
  reader: Reader,
  { thisParameter }: ts.Signature,
  site: Site,
): Type | undefined {
  const type = thisParameter && reader.checker.getTypeOfSymbol(thisParameter);
  return type && reader.readType(type, within(site, "this"));
}

function constantsOf(type: ts.Type): number[] | undefined {
  const isWholeEnum = type.isUnion() && type.flags & ts.TypeFlags.EnumLike;
  const values = isWholeEnum ? undefined : literalsOf(type);
  const isBoolean = values?.length === 1 && typeof values[0] === "boolean";
  return isBoolean || values?.every(Number.isSafeInteger) ? values?.map(Number) : undefined;
}

function withTrailingVoidOptional(parameters: readonly Parameter[]): Parameter[] {
  const lastRequired = parameters.findLastIndex(
    ({ kind, type }) =>
      kind === "required" && !membersOf(type).some((each) => isPrimitive(each, "void")),
  );
  return parameters.map((parameter, position) => {
    const kind = position > lastRequired ? "optional" : "required";
    return parameter.kind === "rest" || parameter.kind === kind
      ? parameter
      : amended(parameter, { kind });
  });
}

function readRest(reader: Reader, name: string, type: ts.Type, site: Site): Parameter[] {
  const { checker } = reader;
  if (!checker.isTupleType(type))
    return [{ name, type: readRestElement(reader, type, site), kind: "rest" }];
  const tuple = reader.readType(type, site);
  if (tuple.kind !== "tuple")
    return [{ name, type: readRestElement(reader, type, site), kind: "rest" }];
  const { elementFlags, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference)
    .target;
  const restAt = tuple.elements.findIndex(({ kind }) => kind === "rest");
  const leading = restAt < 0 ? tuple.elements : tuple.elements.slice(0, restAt);
  const parameters = leading.map((element, position): Parameter => {
    const isOptional = (elementFlags[position] ?? 0) & ts.ElementFlags.Optional;
    const label = labels?.[position]?.name.getText() ?? `${name}${position}`;
    return { name: label, type: element, kind: isOptional ? "optional" : "required" };
  });
  if (restAt < 0) return parameters;
  const trailing = tuple.elements
    .slice(restAt)
    .map((each) => (each.kind === "rest" ? each.element : each));
  const element =
    trailing.length > 1
      ? widened(unionOf(trailing), "the order of the arguments after a rest element is not checked")
      : unionOf(trailing);
  return [...parameters, { name, type: element, kind: "rest" }];
}

/** The element of a type that is spread. */
export function readRestElement(reader: Reader, type: ts.Type, site: Site): Type {
  const { checker } = reader;
  if (type.flags & ts.TypeFlags.Any) return reader.readType(type, site);
  const element = checker.getIndexTypeOfType(type.getConstraint() ?? type, ts.IndexKind.Number);
  // A tuple that is built up from `[]` has a constraint with no elements, though the tuple has
  // some.
  const isKnown = element && (checker.isArrayType(type) || !(element.flags & ts.TypeFlags.Never));
  const read = isKnown ? reader.readType(element, site) : anyType;
  return checker.isArrayType(type)
    ? read
    : widened(read, `the elements of ...${describe(checker, type)} are not checked one by one`);
}
