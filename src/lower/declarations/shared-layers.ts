/**
 * Members that several types of a unit declare alike, as the instances of one mapped type do. They
 * are written once, in a layer under each type's own. No trait tells of it, so it is no base of the type.
 */
import { shortHash } from "../../cpp/escape.js";
import { groupBy } from "../../model/collections.js";
import {
  isLibrary,
  type Member,
  type ObjectDeclaration,
  type Unit,
} from "../../model/declarations.js";
import { Structures } from "../../model/structure.js";
import { memberNamesOf } from "../names/member-names.js";
import type { TypeSpeller } from "../types/type-speller.js";

const fewestMembers = 3;
/** A layer must spare the header this many members. */
const fewestSpared = 8;
/** Each layer is a step of C++'s instantiation, whose depth is bounded. */
const mostLayersOfType = 16;

export interface SharedLayer {
  /** Of its struct in `tc::decl`. */
  readonly name: string;
  /** One of the types that use it. All have the same type parameters. */
  readonly owner: ObjectDeclaration;
  /** By their C++ names. */
  readonly members: ReadonlyMap<string, Member>;
}

interface Use {
  readonly owner: ObjectDeclaration;
  readonly position: number;
  readonly name: string;
  readonly member: Member;
}

/** The layers that each type uses. Libraries get none: they would gain little, and be dearer to use. */
export function planSharedLayers(
  unit: Unit,
  types: TypeSpeller,
): Map<ObjectDeclaration, SharedLayer[]> {
  const layers = new Map<ObjectDeclaration, SharedLayer[]>();
  if (isLibrary(unit)) return layers;
  const spared = (group: readonly Use[][]): number => group.length * ((group[0]?.length ?? 1) - 1);
  const groups = groupBy(repeatedMembers(unit), (uses) => uses.map((use) => use.position).join());
  for (const group of [...groups.values()].sort((a, b) => spared(b) - spared(a))) {
    const owners = group[0]?.map(({ owner }) => owner) ?? [];
    const firstUses = group.flatMap((uses) => uses.slice(0, 1));
    const [first] = firstUses;
    if (!first || group.length < fewestMembers || spared(group) < fewestSpared) continue;
    if (owners.some((owner) => layers.get(owner)?.length === mostLayersOfType)) continue;
    const shared = {
      name: `jst_shared_${types.nameOf(first.owner)}_${shortHash(first.name, 8)}`,
      owner: first.owner,
      members: new Map(firstUses.map(({ name, member }) => [name, member])),
    };
    for (const owner of owners) layers.set(owner, [...(layers.get(owner) ?? []), shared]);
  }
  return layers;
}

/** For each member that several types declare alike, its uses in the order of those types. */
function repeatedMembers({ declarations }: Unit): Use[][] {
  const uses: Use[] = [];
  declarations.forEach((owner, position) => {
    if (owner.kind !== "object" || owner.isOpaque || owner.members.length < fewestMembers) return;
    memberNamesOf(owner).forEach((name, member) => uses.push({ owner, position, name, member }));
  });
  const structures = new Structures();
  const repeated = (all: Use[], keyOf: (use: Use) => string): Use[][] =>
    [...groupBy(all, keyOf).values()].filter((alike) => alike.length > 1);
  // Most members are told apart by the cheaper key.
  return repeated(
    uses,
    ({ owner, name }) => `${name} ${structures.numberOf(owner.typeParameters)}`,
  ).flatMap((namesakes) =>
    repeated(namesakes, ({ member }) => String(structures.numberOf(member))),
  );
}
