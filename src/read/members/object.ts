/** The body of a class, interface or anonymous object type. */
import ts from "#typescript";
import { amended } from "../../model/collections.js";
import {
  type Member,
  mostCopiedMembers,
  type ObjectDeclaration,
  withoutText,
} from "../../model/declarations.js";
import { isObject } from "../../model/types.js";
import { baseTypesOf, declaredMembersOf } from "../checker/inheritance.js";
import { isVisible, memberName } from "../checker/questions.js";
import { type Reader, type Site, within } from "../context/reader.js";
import { readConformances } from "./conformances.js";
import { readFields } from "./fields.js";
import { dropMember, readMember } from "./members.js";
import { readConstructs, readSignatures } from "./signatures.js";

/**
 * With `reportsMembers`, each own member is an item of the report. Otherwise a widened member
 * widens whatever mentions the type.
 */
export function fillObject(
  reader: Reader,
  declaration: ObjectDeclaration,
  type: ts.Type,
  outer: Site,
  reportsMembers: boolean,
): void {
  const { checker } = reader;
  const site = amended(outer, { isNeeded: false });
  const bases = baseTypesOf(reader.checker, type).flatMap((base) => {
    const read = reader.readType(
      base,
      within(amended(site, { depth: Math.max(site.depth - 1, 0), isNeeded: true }), "base"),
    );
    if (!isObject(read)) declaration.widened ??= read.widened?.reason;
    return isObject(read) ? [{ base, read }] : [];
  });
  declaration.bases = bases.map(({ read }) => read);

  const declared = declaredMembersOf(
    reader.checker,
    type,
    bases.map(({ base }) => base),
  );
  declaration.members = declared
    .map(({ symbol, isOwn }): Member | undefined => {
      if (!isVisible(symbol)) return undefined;
      const isCounted = reportsMembers && isOwn && symbol.declarations !== undefined;
      const name = declaration.name.concat(memberName(symbol));
      const reportItem = isCounted
        ? reader.report.open(name, symbol.declarations ?? [])
        : undefined;
      const member = readMember(reader, symbol, site);
      if (!member) {
        // An inherited or copied member is reported once, by the type that declares it.
        const isDeclaredHere = type.symbol?.declarations?.includes(
          symbol.declarations?.[0]?.parent as ts.Declaration,
        );
        const item = isDeclaredHere && dropMember(reader, name, symbol);
        if (item) declaration.dropped = [...(declaration.dropped ?? []), item];
        // C++ cannot compare this member, so no other type may convert to this one by its shape.
        if (!(symbol.flags & ts.SymbolFlags.Optional)) declaration.isClass = true;
        return undefined;
      }
      const owner =
        declaration.isAnonymous && !reportItem ? symbol.declarations?.[0]?.parent : undefined;
      const origin =
        owner && ts.isInterfaceDeclaration(owner) && /^[a-z][\w-]*(?<![_-])$/.test(symbol.name)
          ? owner.name.text
          : undefined;
      // Mapped types copy large interfaces many times, so only the interface keeps the JSDoc.
      const documentation =
        origin !== undefined && declared.length > mostCopiedMembers
          ? withoutText(member.documentation)
          : member.documentation;
      const { key, read, write, calls, isOptional, literals } = member;
      return { key, read, write, calls, isOptional, literals, documentation, reportItem, origin };
    })
    .filter((member) => member !== undefined);

  declaration.indexes = checker.getIndexInfosOfType(type).map((index) => ({
    key: reader.readType(index.keyType, site),
    value: reader.readType(index.type, within(site, "element")),
    isReadonly: index.isReadonly,
  }));
  declaration.calls = readSignatures(reader, type.getCallSignatures(), site);
  declaration.constructs = readConstructs(reader, type, site);
  declaration.conforms = readConformances(reader, declaration, type, site);
  declaration.fields = readFields(reader, type, site);
}
