import path from "node:path";
import ts from "#typescript";
import type { Unit } from "../../model/declarations.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import type { Reader } from "./reader.js";

/** What every named declaration starts from. Reaching its unit may have made it already. */
export function identityOf(
  reader: Reader,
  symbol: ts.Symbol,
  nodes: readonly ts.Node[],
): { unit: Unit; name: string[]; distinction: string; isAnonymous: false } {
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
