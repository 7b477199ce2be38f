import type { Model } from "../model/declarations.js";
import type { Report } from "../model/report.js";
import type { CppUnit } from "./cpp.js";
import { cutRecursiveConditionals } from "./cut-recursion.js";
import { dropUnwritableFields } from "./drop-fields.js";
import { dropRepeatedMembers } from "./drop-repeats.js";
import { dropUnusedTypes } from "./drop-unused.js";
import { bindFreeParameters } from "./free-parameters.js";
import { mergeShapes } from "./merge-shapes.js";
import { nameDeclarations } from "./name-declarations.js";
import { keepOnly } from "./only.js";
import { reportOf } from "./report.js";
import { rootNamespace } from "./scopes.js";
import { shareCopiedMembers } from "./share-members.js";
import { lowerUnit } from "./unit.js";

/** The passes, in order. They change `model`. */
export function lowerModel(
  model: Model,
  only: readonly string[],
): { units: CppUnit[]; report: Report } {
  cutRecursiveConditionals(model);
  dropUnwritableFields(model);
  shareCopiedMembers(model);
  bindFreeParameters(model);
  dropUnusedTypes(model);
  keepOnly(model, only);
  const report = reportOf(model);
  const shapes = mergeShapes(model);
  dropRepeatedMembers(model, shapes);
  const flatNames = nameDeclarations(model);
  const root = rootNamespace();
  return { units: model.units.map((unit) => lowerUnit(unit, flatNames, root)), report };
}
