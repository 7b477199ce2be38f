import type { CppUnit, StructHook } from "../cpp/syntax.js";
import type { Model } from "../model/declarations.js";
import { hostUnit, isHostUnit } from "../model/host-unit.js";
import { rootNamespace } from "./declarations/scopes.js";
import { lowerUnit } from "./declarations/unit.js";
import { asStandIns, withMarkers } from "./host-globals.js";
import { nameDeclarations } from "./names/name-declarations.js";
import { typeScriptNamesOf } from "./names/typescript-names.js";

/** From a model that the passes have finished to C++ declarations. */
export function lowerModel(model: Model, onStruct: StructHook): CppUnit[] {
  const typeScriptNames = typeScriptNamesOf(model);
  // The host's unit joins after the passes, so that no option changes its text.
  const units = model.units.toSpliced(1, 0, hostUnit());
  const flatNames = nameDeclarations({ ...model, units });
  const root = rootNamespace();
  return units.map((unit) =>
    isHostUnit(unit)
      ? asStandIns(lowerUnit(unit, flatNames, typeScriptNames, rootNamespace(), onStruct))
      : withMarkers(lowerUnit(unit, flatNames, typeScriptNames, root, onStruct)),
  );
}
