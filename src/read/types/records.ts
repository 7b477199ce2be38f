import { emptyObject } from "../../model/declarations.js";
import { referenceTo, type Type } from "../../model/types.js";
import type { Reader, Site } from "../context/reader.js";

/** `Record<K, V>`, which is also every object type with just an index signature. */
export function recordOf(reader: Reader, key: Type, value: Type, site: Site): Type {
  const unit = reader.units.es;
  const symbol = reader.librarySymbol("Record");
  if (!symbol) throw new Error("the ES library has no Record");
  reader.stateOf(unit);
  let declaration = reader.named.get(symbol);
  if (!declaration) {
    const [k, v] = [
      { name: "K", isThis: false },
      { name: "T", isThis: false },
    ];
    const base = { unit, name: ["Record"], distinction: "", isAnonymous: false };
    const index = {
      key: { kind: "parameter", parameter: k },
      value: { kind: "parameter", parameter: v },
      isReadonly: false,
    } as const;
    declaration = {
      ...emptyObject({ ...base, typeParameters: [k, v] }),
      indexes: [index],
    };
    reader.named.set(symbol, declaration);
    unit.declarations.push(declaration);
  }
  site.unit.uses.add(unit);
  return referenceTo(declaration, [key, value]);
}
