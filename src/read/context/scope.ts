import ts from "#typescript";
import type { Entry, Unit, ValueMeaning } from "../../model/declarations.js";
import { qualifiedNameOf } from "../checker/syntax.js";
import { type Reader, type Site, siteAt } from "./reader.js";

/** Where entries are being read. */
export interface Scope {
  readonly unit: Unit;
  /** The namespaces met so far, so that one met again becomes a second name. */
  readonly namespaces: Map<ts.Symbol, Entry>;
}

export const objectFlags: ts.SymbolFlags = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;

export function siteOf(
  reader: Reader,
  nodes: readonly ts.Node[],
  { unit }: Scope,
  fallback: string,
): Site {
  const qualified = nodes[0] ? qualifiedNameOf(nodes[0]) : [];
  const name = qualified.length > 0 ? qualified : [fallback];
  const reportTo = nodes.length > 0 ? reader.report.open(name, nodes) : {};
  return { ...siteAt(unit, name, reportTo, nodes[0]), isNeeded: true };
}

export function reportItemAt({ reportTo }: Site): ValueMeaning["reportItem"] {
  return "place" in reportTo ? (reportTo as ValueMeaning["reportItem"]) : undefined;
}
