import { compareText } from "../model/collections.js";
import type { ReportItem, Entry, Model, TypeDeclaration } from "../model/declarations.js";
import type { Note, Report } from "../model/report.js";
import { allEntries } from "../model/traverse.js";

/** Counts what the inputs declare, and what they export from elsewhere. */
export function reportOf({ units }: Model): Report {
  const counted = new Set<ReportItem>();
  const visited = new Set<TypeDeclaration>();
  const count = (reportItem: ReportItem | undefined, isExported: boolean): void => {
    if (reportItem && (isExported || reportItem.isInInput)) counted.add(reportItem);
  };
  function visitEntries(entries: readonly Entry[], isExported: boolean): void {
    for (const { type, value } of allEntries(entries)) {
      count(value?.reportItem, isExported);
      count(type?.reportItem, isExported);
      if (type?.type.kind !== "reference") continue;
      const { declaration } = type.type;
      if (type.flavour !== "alias" || declaration.isAnonymous)
        visitDeclaration(declaration, isExported);
    }
  }
  function visitDeclaration(declaration: TypeDeclaration, isExported: boolean): void {
    if (visited.has(declaration) || (declaration.kind === "object" && declaration.isOpaque)) return;
    visited.add(declaration);
    count(declaration.reportItem, isExported);
    if ("members" in declaration)
      for (const { reportItem } of declaration.members) count(reportItem, isExported);
    if (declaration.kind === "object") visitEntries(declaration.nested, isExported);
  }

  for (const { entries, isInput } of units) if (isInput) visitEntries(entries, true);
  for (const { entries, declarations } of units) {
    visitEntries(entries, false);
    for (const declaration of declarations) visitDeclaration(declaration, false);
  }
  const notes = [...counted]
    .flatMap(({ name, place, reason }): Note[] =>
      reason === undefined ? [] : [{ ...place(), name, status: "widened", reason }],
    )
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
  return {
    summary: { exact: counted.size - notes.length, widened: notes.length, dropped: 0 },
    notes,
  };
}
