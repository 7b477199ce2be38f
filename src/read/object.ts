/** The body of a class, interface or anonymous object type. */
import ts from "#typescript";
import {
  type Member,
  mostCopiedMembers,
  type ObjectDeclaration,
  withoutText,
} from "../model/declarations.js";
import { isObject } from "../model/types.js";
import { readConformances } from "./conformances.js";
import { readFields } from "./fields.js";
import { baseTypesOf, declaredMembersOf } from "./inheritance.js";
import { isSymbolKeyed, isVisible, memberName, readMember } from "./members.js";
import { type Reader, type Site, within } from "./reader.js";
import { readConstructs, readSignatures } from "./signatures.js";
import { readType } from "./type.js";

/** With `hasAccounts`, each own member is counted by itself; else it widens the whole. */
export function fillObject(
  reader: Reader,
  declaration: ObjectDeclaration,
  type: ts.Type,
  outer: Site,
  hasAccounts: boolean,
): void {
  const { checker } = reader;
  const site = { ...outer, isNeeded: false };
  const bases = baseTypesOf(reader, type).flatMap((base) => {
    const read = readType(
      reader,
      base,
      within({ ...site, depth: Math.max(site.depth - 1, 0), isNeeded: true }, "base"),
    );
    return isObject(read) ? [{ base, read }] : [];
  });
  declaration.bases = bases.map(({ read }) => read);

  const declared = declaredMembersOf(
    reader,
    type,
    bases.map(({ base }) => base),
  );
  declaration.members = declared.flatMap(({ symbol, isOwn }): Member[] => {
    if (!isVisible(symbol)) return [];
    const isCounted = hasAccounts && isOwn && symbol.declarations !== undefined;
    const name = [...declaration.name, memberName(symbol)];
    const account = isCounted ? reader.accounts.open(name, symbol.declarations ?? []) : undefined;
    // A brand, whose key no module exports, is noted once, where it is declared.
    const isPart = (isOwn || type.isIntersection()) && !isSymbolKeyed(symbol);
    const debtor = account ?? (isPart ? site.debtor : {});
    const member = readMember(reader, symbol, { ...site, debtor });
    if (!member && account?.reason) reader.widen(site, account.reason);
    // Only a value of this very type can have such a member.
    if (!member && !(symbol.flags & ts.SymbolFlags.Optional)) declaration.isClass = true;
    if (!member) return [];
    const owner =
      declaration.isAnonymous && !account ? symbol.declarations?.[0]?.parent : undefined;
    const origin =
      owner && ts.isInterfaceDeclaration(owner) && /^[a-z][\w-]*(?<![_-])$/.test(symbol.name)
        ? owner.name.text
        : undefined;
    // The copies of a wide type are many, and the interface that it copies has the comments.
    const documentation =
      origin !== undefined && declared.length > mostCopiedMembers
        ? withoutText(member.documentation)
        : member.documentation;
    return [{ ...member, account, origin, documentation }];
  });

  declaration.indexes = checker.getIndexInfosOfType(type).map((index) => ({
    key: readType(reader, index.keyType, site),
    value: readType(reader, index.type, within(site, "element")),
    isReadonly: index.isReadonly,
  }));
  declaration.calls = readSignatures(reader, type.getCallSignatures(), site);
  declaration.constructs = readConstructs(reader, type, site);
  const uncounted = { ...site, debtor: {} };
  declaration.conforms = readConformances(reader, declaration, type, uncounted);
  declaration.fields = readFields(reader, type, uncounted);
}
