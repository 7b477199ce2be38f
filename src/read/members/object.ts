/** The body of a class, interface or anonymous object type. */
import ts from "#typescript";
import {
  type Member,
  mostCopiedMembers,
  type ObjectDeclaration,
  withoutText,
} from "../../model/declarations.js";
import { isObject } from "../../model/types.js";
import { baseTypesOf, declaredMembersOf } from "../checker/inheritance.js";
import { isSymbolKeyed, isVisible, memberName } from "../checker/questions.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readConformances } from "./conformances.js";
import { readFields } from "./fields.js";
import { readMember } from "./members.js";
import { readConstructs, readSignatures } from "./signatures.js";

/** With `reportsMembers`, each own member is counted by itself; else it widens the whole. */
export function fillObject(
  reader: Reader,
  declaration: ObjectDeclaration,
  type: ts.Type,
  outer: Site,
  reportsMembers: boolean,
): void {
  const { checker } = reader;
  const site = { ...outer, isNeeded: false };
  const bases = baseTypesOf(reader.checker, type).flatMap((base) => {
    const read = reader.readType(
      base,
      within({ ...site, depth: Math.max(site.depth - 1, 0), isNeeded: true }, "base"),
    );
    return isObject(read) ? [{ base, read }] : [];
  });
  declaration.bases = bases.map(({ read }) => read);

  const declared = declaredMembersOf(
    reader.checker,
    type,
    bases.map(({ base }) => base),
  );
  declaration.members = declared.flatMap(({ symbol, isOwn }): Member[] => {
    if (!isVisible(symbol)) return [];
    const isCounted = reportsMembers && isOwn && symbol.declarations !== undefined;
    const name = [...declaration.name, memberName(symbol)];
    const reportItem = isCounted ? reader.report.open(name, symbol.declarations ?? []) : undefined;
    // A brand, whose key no module exports, is noted once, where it is declared.
    const isPart = (isOwn || type.isIntersection()) && !isSymbolKeyed(symbol);
    const reportTo = reportItem ?? (isPart ? site.reportTo : {});
    const member = readMember(reader, symbol, { ...site, reportTo });
    if (!member && reportItem?.reason) reader.widen(site, reportItem.reason);
    // Only a value of this very type can have such a member.
    if (!member && !(symbol.flags & ts.SymbolFlags.Optional)) declaration.isClass = true;
    if (!member) return [];
    const owner =
      declaration.isAnonymous && !reportItem ? symbol.declarations?.[0]?.parent : undefined;
    const origin =
      owner && ts.isInterfaceDeclaration(owner) && /^[a-z][\w-]*(?<![_-])$/.test(symbol.name)
        ? owner.name.text
        : undefined;
    // The copies of a wide type are many, and the interface that it copies has the comments.
    const documentation =
      origin !== undefined && declared.length > mostCopiedMembers
        ? withoutText(member.documentation)
        : member.documentation;
    return [{ ...member, reportItem, origin, documentation }];
  });

  declaration.indexes = checker.getIndexInfosOfType(type).map((index) => ({
    key: reader.readType(index.keyType, site),
    value: reader.readType(index.type, within(site, "element")),
    isReadonly: index.isReadonly,
  }));
  declaration.calls = readSignatures(reader, type.getCallSignatures(), site);
  declaration.constructs = readConstructs(reader, type, site);
  const uncounted = { ...site, reportTo: {} };
  declaration.conforms = readConformances(reader, declaration, type, uncounted);
  declaration.fields = readFields(reader, type, uncounted);
}
