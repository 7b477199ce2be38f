import path from "node:path";
import ts from "#typescript";
import type { Unit } from "../../model/declarations.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import type { Reader } from "./reader.js";

/**
 * The unit and name of a named declaration. This may read the unit, and so create the declaration:
 * callers must look it up afterwards.
 */
export function identityOf(
  reader: Reader,
  symbol: ts.Symbol,
  nodes: readonly ts.Node[],
): { unit: Unit; name: readonly string[]; distinction: string; isAnonymous: false } {
  const unit = reader.units.ownerOf(symbol) ?? reader.units.es;
  reader.stateOf(unit);
  const [node] = nodes;
  const name = node ? qualifiedNameOf(node) : [];
  const file = path.posix.parse(node?.getSourceFile().fileName ?? "");
  const base = file.base.split(".")[0] ?? "";
  const distinction =
    base === "index" && unit.kind === "package" ? path.posix.basename(file.dir) : base;
  return { unit, name: name.length ? name : [symbol.name], distinction, isAnonymous: false };
}
