/** Overloads that spell out a rest parameter, where a C++ pack would not do. */
import {
  fewestArguments,
  type Parameter,
  restOf,
  type Signature,
  withoutText,
} from "../../model/declarations.js";
import {
  literalObjectsIn,
  literalValuesOf,
  mayTakeLiterals,
  mentionsAnyOf,
  takesList,
} from "./spellings.js";

/** How many plain literals a rest parameter takes; with `_s` it takes any number. */
const mostRestLiterals = 3;

export function withRestsSpelledOut(signatures: readonly Signature[]): Signature[] {
  return signatures.reduceRight<Signature[]>((later, signature) => {
    const rest = restOf(signature);
    if (!rest) return [signature, ...later];
    const leading = signature.parameters.slice(0, -1);
    const required = (count: number): Parameter[] =>
      Array.from({ length: count }, (_, i) => ({ ...(leading[i] ?? rest), kind: "required" }));
    // C++ prefers the template that has more parameters outside a pack, whatever the ranks.
    const counts = new Set([...countsForBraces(signature, rest), ...later.flatMap(fixedCountsOf)]);
    const beforePacks = new Set(
      later.filter(restOf).map(({ parameters }) => parameters.length - 1),
    );
    const lists = [
      ...[...counts].filter((count) => count >= fewestArguments(signature)).map(required),
      ...[...beforePacks]
        .filter((count) => count > leading.length)
        .map((count) => [...required(count), rest]),
    ];
    const spelledOut = lists.map((parameters) => ({
      ...signature,
      parameters,
      documentation: withoutText(signature.documentation),
    }));
    return [signature, ...spelledOut, ...later];
  }, []);
}

/** A pack takes no braces or checked literals, so `push({...})` needs an overload of its own. */
function countsForBraces({ parameters, typeParameters }: Signature, { type }: Parameter): number[] {
  if (parameters.some(({ kind }) => kind === "optional")) return [];
  const takesBraces = literalObjectsIn(type).length > 0 || takesList(type);
  const checksLiterals = !mentionsAnyOf(typeParameters, type) && mayTakeLiterals(type, []);
  const most = literalValuesOf(type) ? mostRestLiterals : Number(takesBraces || checksLiterals);
  return Array.from({ length: most }, (_, more) => parameters.length + more);
}

/** The numbers of arguments that a signature without a rest parameter takes. */
function fixedCountsOf(signature: Signature): number[] {
  if (restOf(signature)) return [];
  const fewest = fewestArguments(signature);
  return Array.from(
    { length: signature.parameters.length - fewest + 1 },
    (_, more) => fewest + more,
  );
}
