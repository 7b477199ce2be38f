/**
 * C++ would never finish computing a conditional type that refers to itself, so that reference
 * becomes `any`.
 */
import type { ConditionalDeclaration, Model, TypeDeclaration } from "../model/declarations.js";
import { visitDeclaration } from "../model/traverse.js";
import { anyType, mapType, someType, type Type, widened } from "../model/types.js";

type Parts = ConditionalDeclaration["parts"];

const cutType = widened(anyType, "a computed type needs its own result, so it is any");

export function cutRecursiveConditionals({ units }: Model): void {
  const all = units
    .flatMap(({ declarations }) => declarations)
    .filter((each) => each.kind === "conditional");
  // A recursive mapped type would be right only at its top level, so all of it becomes `any`.
  const endless = all.filter(
    (each) =>
      each.mapping &&
      !each.mapping.isArray &&
      Object.values(each.parts).some((part) => someType(part, (use) => leadsTo(use, each))),
  );
  for (const each of endless) each.parts = mapParts(each.parts, () => cutType);
  // First cut references inside types. A branch that is itself a conditional type is the next step
  // of a chain, and cutting it would lose all later steps.
  const inner = all.map((each) =>
    withoutCycles(
      each,
      ({ yes, no }, use) =>
        use.kind !== "reference" ||
        use.declaration.kind !== "conditional" ||
        (use !== yes && use !== no),
    ),
  );
  all.forEach((each, position) => (each.parts = inner[position] ?? each.parts));
  // Go newest first, so that a cycle is cut at the conditional that refers back to its start.
  for (const each of all.toReversed()) each.parts = withoutCycles(each, () => true);
}

function withoutCycles(
  owner: ConditionalDeclaration,
  mayCut: (parts: Parts, use: Type) => boolean,
): Parts {
  const { parts } = owner;
  return mapParts(parts, (type) =>
    mapType(type, (use) => (mayCut(parts, use) && leadsTo(use, owner) ? cutType : undefined)),
  );
}

function mapParts(parts: Parts, change: (part: Type) => Type): Parts {
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, change(part)]));
}

function leadsTo(use: Type, goal: ConditionalDeclaration): boolean {
  const reached = new Set(resolvedWith(use));
  const note = (part: Type): boolean => {
    for (const declaration of resolvedWith(part)) reached.add(declaration);
    return false;
  };
  for (const declaration of reached) visitDeclaration(declaration, (type) => someType(type, note));
  return reached.has(goal);
}

/**
 * The declarations that C++ must compute in order to resolve `type`. A class or interface counts
 * only under an operator such as `T[K]`.
 */
function resolvedWith(type: Type): TypeDeclaration[] {
  if (type.kind === "reference") return type.declaration.isAnonymous ? [type.declaration] : [];
  if (type.kind !== "operator" || type.name !== "at") return [];
  return type.operands.flatMap((each) => (each.kind === "reference" ? each.declaration : []));
}
