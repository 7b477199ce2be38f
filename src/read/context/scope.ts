import ts from "#typescript";
import { amended } from "../../model/collections.js";
import type { Entry, ReportItem, Unit } from "../../model/declarations.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { type Reader, type Site, siteAt } from "./reader.js";

/** Where entries are being read. */
export interface Scope {
  readonly unit: Unit;
  /** The namespaces read so far. One that is met again becomes a C++ namespace alias. */
  readonly namespaces: Map<ts.Symbol, Entry>;
  /** The enclosing namespaces that are being read through a variable of their type. */
  readonly held?: readonly ts.Symbol[];
}

export const objectFlags: ts.SymbolFlags = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;

/** Where the declaration in `nodes` is read, and its item in the report. */
export function openDeclaration(
  reader: Reader,
  nodes: readonly ts.Node[],
  { unit }: Scope,
  fallback: string,
): { site: Site; reportItem?: ReportItem } {
  const qualified = nodes[0] ? qualifiedNameOf(nodes[0]) : [];
  const name = qualified.length > 0 ? qualified : [fallback];
  return {
    site: amended(siteAt(unit, name, nodes[0]), { isNeeded: true }),
    reportItem: nodes.length > 0 ? reader.report.open(name, nodes) : undefined,
  };
}
