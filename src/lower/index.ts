import type { CppUnit } from "../cpp/syntax.js";
import type { Model } from "../model/declarations.js";
import { isHostUnit } from "../model/host-unit.js";
import { rootNamespace } from "./declarations/scopes.js";
import { lowerUnit } from "./declarations/unit.js";
import { asStandIns, withMarkers } from "./host-globals.js";
import { nameDeclarations } from "./names/name-declarations.js";
import { typeScriptNamesOf } from "./names/typescript-names.js";

/** From a model that the passes have finished to C++ declarations. */
export function lowerModel(model: Model): CppUnit[] {
  const typeScriptNames = typeScriptNamesOf(model);
  const flatNames = nameDeclarations(model);
  const root = rootNamespace();
  return model.units.map((unit) =>
    isHostUnit(unit)
      ? asStandIns(lowerUnit(unit, flatNames, typeScriptNames, rootNamespace()))
      : withMarkers(lowerUnit(unit, flatNames, typeScriptNames, root)),
  );
}
