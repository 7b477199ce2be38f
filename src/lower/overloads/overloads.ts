/**
 * Plans the C++ overloads of one name so that, of those that fit, the first declared wins.
 *
 * A parameter is either `jst::in<T>`, to which every argument converts equally well, or deduced,
 * which every argument matches exactly. Overloads that can meet agree on this at each position, so
 * all that fit are tied, and their rank decides.
 */
import { amended } from "../../model/collections.js";
import {
  fewestArguments,
  type Parameter,
  restOf,
  type Signature,
} from "../../model/declarations.js";
import type { Type } from "../../model/types.js";
import { withConstantsChecked } from "./constant-overloads.js";
import { mayConvertFor } from "./conversions.js";
import { type LambdaPlan, withLambdaPlans } from "./lambda-overloads.js";
import { withRestsSpelledOut } from "./rest-overloads.js";
import {
  isUndecided,
  literalObjectsIn,
  literalValuesOf,
  mayTakeLiterals,
  mentionsAnyOf,
  takesAnyString,
  takesList,
} from "./spellings.js";

export interface PlannedParameter extends Parameter {
  readonly isDeduced: boolean;
  /** A string known only at run time is left to another overload. */
  readonly isExact: boolean;
  /** A value that would need a conversion is left to a later overload; see `conversions.ts`. */
  readonly isUnconverted?: boolean;
  /** It or a rival takes a list here, so braces without designators are nothing else. */
  readonly hasListRival?: boolean;
}

/** A signature, or the setter of a property. The planned overloads keep these fields. */
export interface Candidate extends Signature {
  readonly isSetter?: boolean;
  /** Of a setter: the parameter of the function that the property holds, if a value may fit both. */
  readonly rivalParameter?: Type;
  readonly lambdas?: LambdaPlan;
}

export interface Overload {
  readonly signature: Candidate;
  readonly parameters: readonly PlannedParameter[];
  /** False where it only adds a spelling to the overload before it. */
  readonly isMain: boolean;
  readonly rank: number;
}

/** Of the object types in a signature's unions, how many can each be written as a literal. */
const mostLiteralAlternatives = 12;

export function planOverloads(declared: readonly Candidate[]): Overload[] {
  const [signature] = declared;
  if (!signature) return [];
  // Nine in ten, accessors above all, have nothing to plan.
  if (declared.length === 1 && !signature.parameters.some((_, i) => needsDeduction(signature, i))) {
    const parameters = signature.parameters.map(({ name, type, kind }) => ({
      name,
      type,
      kind,
      isDeduced: false,
      isExact: false,
    }));
    return [{ signature, parameters, isMain: true, rank: 0 }];
  }
  return rankOverloads(withLambdaPlans(withConstantsChecked(declared)));
}

function rankOverloads(declared: readonly Signature[]): Overload[] {
  const signatures = withRestsSpelledOut(declared);
  const met = new Map(
    signatures.map((own) => [own, new Set(signatures.filter((other) => canMeet(own, other)))]),
  );
  const meets = (a: Signature, b: Signature): boolean => met.get(a)?.has(b) ?? false;
  const rivalsOf = rivalGroups(met);
  const unranked = signatures.flatMap((signature, place) => {
    const rivals = rivalsOf.get(signature) ?? [];
    const later = signatures.slice(place + 1).filter((other) => meets(signature, other));
    const parameters = signature.parameters.map((parameter, position): PlannedParameter => {
      const hidesList = scalarHidesList(signatures, rivals, position);
      const isDeduced = hidesList || rivals.some((rival) => needsDeduction(rival, position));
      return {
        isDeduced: !parameter.constants && isDeduced,
        isExact: rivals.some((rival) => rival !== signature && takesAnyStringAt(rival, position)),
        isUnconverted: later.some((other) => {
          const rival = parameterAt(other, position);
          return rival !== undefined && mayConvertFor(parameter.type, rival.type);
        }),
        hasListRival: rivals.some((rival) => takesListAt(rival, position)),
        ...parameter,
      };
    });
    return [
      { signature, parameters, isMain: declared.includes(signature) },
      ...otherSpellings(signature, parameters).map((each) => ({
        signature,
        parameters: each,
        isMain: false,
      })),
    ];
  });
  const lastFirst: Overload[] = [];
  for (const { signature, parameters, isMain } of unranked.reverse()) {
    const rank = lastFirst.reduce(
      (least, later) =>
        later.rank >= least && meets(later.signature, signature) ? later.rank + 1 : least,
      0,
    );
    lastFirst.push({ signature, parameters, isMain, rank });
  }
  return lastFirst.reverse();
}

function parameterAt(signature: Signature, position: number): Parameter | undefined {
  return signature.parameters[position] ?? restOf(signature);
}

/** `jst::in<double>` takes `{7}`, and would win against a later overload that takes the list. */
function scalarHidesList(
  inOrder: readonly Signature[],
  rivals: readonly Signature[],
  position: number,
): boolean {
  const lists = inOrder
    .filter((each) => rivals.includes(each) && position < each.parameters.length)
    .map((each) => takesListAt(each, position));
  return lists.includes(false) && lists.indexOf(false) < lists.lastIndexOf(true);
}

function takesListAt({ parameters }: Signature, position: number): boolean {
  const parameter = parameters[position];
  return parameter !== undefined && parameter.kind !== "rest" && takesList(parameter.type);
}

function takesAnyStringAt(signature: Signature, position: number): boolean {
  const parameter = parameterAt(signature, position);
  return parameter !== undefined && takesAnyString(parameter.type);
}

function mentionsOwnParameter({ typeParameters }: Signature, type: Type): boolean {
  return mentionsAnyOf(typeParameters, type);
}

function needsDeduction(signature: Candidate, position: number): boolean {
  const parameter = parameterAt(signature, position);
  if (!parameter) return false;
  const { kind, type, partialOf } = parameter;
  return (
    kind === "rest" ||
    signature.rivalParameter !== undefined ||
    partialOf !== undefined ||
    signature.lambdas?.deduced.includes(position) === true ||
    isUndecided(type) ||
    literalObjectsIn(type).length > 0 ||
    mentionsOwnParameter(signature, type)
  );
}

function mostArguments(signature: Signature): number {
  return restOf(signature) ? Infinity : signature.parameters.length;
}

/** Whether one call might fit both. */
function canMeet(a: Signature, b: Signature): boolean {
  if (fewestArguments(a) > mostArguments(b) || fewestArguments(b) > mostArguments(a)) return false;
  return a.parameters.every(({ type }, position) => {
    const other = b.parameters[position];
    const [own, others] = [literalValuesOf(type), other && literalValuesOf(other.type)];
    return !own || !others || own.some((value) => others.includes(value));
  });
}

/** For each signature: itself, those that it can meet, those that they can meet, and so on. */
function rivalGroups(
  met: ReadonlyMap<Signature, ReadonlySet<Signature>>,
): Map<Signature, Signature[]> {
  const groups = new Map<Signature, Signature[]>();
  for (const signature of met.keys()) {
    if (groups.has(signature)) continue;
    const rivals = new Set([signature]);
    for (const rival of rivals) met.get(rival)?.forEach((other) => rivals.add(other));
    const group = [...rivals];
    for (const rival of group) groups.set(rival, group);
  }
  return groups;
}

/** As the name of an event decides its payload. Only `"name"_s` says which literal it is. */
function decidesOtherParameter(
  { typeParameters, parameters }: Signature,
  position: number,
): boolean {
  const own = parameters[position]?.type;
  const decided = typeParameters.filter((parameter) => own && mentionsAnyOf([parameter], own));
  return parameters.some(({ type }, other) => other !== position && mentionsAnyOf(decided, type));
}

/** A deduced parameter takes one kind of braces and no checked literal; these take the rest. */
function otherSpellings(
  signature: Signature,
  parameters: readonly PlannedParameter[],
): PlannedParameter[][] {
  const changed = (
    positions: readonly number[],
    change: Partial<PlannedParameter>,
  ): PlannedParameter[] =>
    parameters.map((parameter, position) =>
      positions.includes(position) ? amended(parameter, change) : parameter,
    );
  const deduced = [...parameters.entries()].filter(
    ([, { isDeduced, kind }]) => isDeduced && kind !== "rest",
  );

  const alternatives = deduced.flatMap(([position, { type, partialOf }]) => {
    if (partialOf) {
      return [
        changed([position], {
          type: { kind: "operator", name: "partial_of", operands: [partialOf] },
        }),
      ];
    }
    const objects = literalObjectsIn(type).slice(0, mostLiteralAlternatives);
    return objects.length > 1 ? objects.map((object) => changed([position], { type: object })) : [];
  });
  const converted = deduced
    .filter(([position, { type, isExact }]) => {
      if (takesList(type) && literalObjectsIn(type).length > 0) return true;
      if (decidesOtherParameter(signature, position)) return false;
      const leavesToRival = isExact && mentionsOwnParameter(signature, type);
      return (
        mayTakeLiterals(type, signature.typeParameters) && !takesAnyString(type) && !leavesToRival
      );
    })
    .map(([position]) => position);
  const choices = [
    ...converted.map((position) => [position]),
    ...(converted.length > 1 ? [converted] : []),
  ];
  // Options come last, so the last parameters keep theirs.
  return [
    ...alternatives.slice(-mostLiteralAlternatives),
    ...choices.map((positions) => changed(positions, { isDeduced: false })),
  ];
}
