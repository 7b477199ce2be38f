import type { Model } from "../model/declarations.js";
import type { Report } from "../model/report.js";
import type { VarianceCheck } from "../model/types.js";
import { cutRecursiveConditionals } from "./cut-recursion.js";
import { dropUnwritableFields } from "./drop-fields.js";
import { dropRepeatedMembers } from "./drop-repeats.js";
import { dropUnusedTypes } from "./drop-unused.js";
import { bindFreeParameters } from "./free-parameters.js";
import { mergeShapes } from "./merge-shapes.js";
import { noteWidenings } from "./note-widenings.js";
import { keepOnly } from "./only.js";
import { reportOf } from "./report.js";
import { shareCopiedMembers } from "./share-members.js";
import { Widenings } from "./widenings.js";
import { inferVariance } from "./variance.js";

/** The passes, in order. Each changes `model` in place. */
export function runPasses(
  model: Model,
  only: readonly string[],
  checkVariance: VarianceCheck,
): Report {
  // Leaves no conditional type that needs its own result.
  cutRecursiveConditionals(model);
  // Needs the bases as they were read. Leaves no literal on a wide type that is only ever a base.
  dropUnwritableFields(model);
  // Leaves new anonymous bases, which hold the members that a mapped type copied.
  shareCopiedMembers(model);
  // Needs every anonymous type to exist. Leaves each with the type parameters that it mentions.
  bindFreeParameters(model);
  // Needs those type parameters, to follow type arguments. Leaves only types that something uses.
  dropUnusedTypes(model);
  // Needs every member, which `--only` removes. Leaves `variance` on each generic object type.
  inferVariance(model, checkVariance);
  // Leaves the names of `--only` whole, and the types that they mention opaque.
  keepOnly(model, only);
  // Needs the final set of declarations, each still with all of its own members.
  const widenings = new Widenings(model);
  const report = reportOf(model, widenings);
  // Needs the types unmerged. Leaves the reason for each widening in the member's comment.
  noteWidenings(model, widenings);
  // Needs the type parameters. Leaves `sameAs` on each anonymous type that repeats another.
  const shapes = mergeShapes(model);
  // Needs the merged shapes, to compare members. Leaves no override that repeats its base.
  dropRepeatedMembers(model, shapes);
  return report;
}
