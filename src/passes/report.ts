import { compareText } from "../model/collections.js";
import type { Entry, Model, ReportItem, TypeDeclaration } from "../model/declarations.js";
import type { Note, Report } from "../model/report.js";
import { allEntries } from "../model/traverse.js";
import type { Widenings } from "./widenings.js";

/** Counts what the inputs declare, and what they export from elsewhere. */
export function reportOf({ units }: Model, widenings: Widenings): Report {
  const reasons = new Map<ReportItem, string | undefined>();
  const visited = new Set<TypeDeclaration>();

  /** One declaration may be reached by several names, and is widened if it is under any of them. */
  function count(item: ReportItem | undefined, isExported: boolean, find?: FindReason): void {
    if (item && (isExported || item.isInInput))
      reasons.set(item, reasons.get(item) ?? item.reason ?? find?.());
  }
  function visitEntries(entries: readonly Entry[], isExported: boolean): void {
    for (const { type, value, dropped } of allEntries(entries)) {
      count(dropped, isExported);
      if (value) count(value.reportItem, isExported, () => widenings.ofMember(value));
      if (type) count(type.reportItem, isExported, () => widenings.ofAlias(type));
      if (type?.type.kind !== "reference") continue;
      const { declaration } = type.type;
      if (type.flavour !== "alias" || declaration.isAnonymous)
        visitDeclaration(declaration, isExported);
    }
  }
  function visitDeclaration(owner: TypeDeclaration, isExported: boolean): void {
    if (visited.has(owner) || (owner.kind === "object" && owner.isOpaque)) return;
    visited.add(owner);
    count(owner.reportItem, isExported, () => widenings.ofDeclaration(owner));
    if (owner.kind === "enum")
      for (const { reportItem } of owner.members) count(reportItem, isExported);
    if (owner.kind !== "object") return;
    for (const member of owner.members)
      count(member.reportItem, isExported, () => widenings.ofMember(member, owner));
    for (const item of owner.dropped ?? []) count(item, isExported);
    count(owner.value?.reportItem, isExported, () => widenings.ofClassObject(owner));
    visitEntries(owner.nested, isExported);
  }

  for (const { entries, isInput } of units) if (isInput) visitEntries(entries, true);
  for (const { entries, declarations } of units) {
    visitEntries(entries, false);
    for (const declaration of declarations) visitDeclaration(declaration, false);
  }
  const notes = [...reasons]
    .flatMap(([{ name, place, isDropped }, reason]): Note[] =>
      reason === undefined
        ? []
        : [{ ...place(), name, status: isDropped ? "dropped" : "widened", reason }],
    )
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
  const dropped = notes.filter(({ status }) => status === "dropped").length;
  return {
    summary: { exact: reasons.size - notes.length, widened: notes.length - dropped, dropped },
    notes,
  };
}

type FindReason = () => string | undefined;
