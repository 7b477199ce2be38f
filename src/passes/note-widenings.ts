/** Puts the reason why something is widened into the comment on its C++ form. */
import type {
  Documentation,
  Entry,
  Member,
  Model,
  ObjectDeclaration,
  Signature,
  TypeMeaning,
} from "../model/declarations.js";
import { allEntries } from "../model/traverse.js";
import type { Widenings } from "./widenings.js";

export function noteWidenings({ units }: Model, widenings: Widenings): void {
  function noteSignatures(signatures: readonly Signature[], unresolved?: string): void {
    for (const each of signatures)
      note(each.documentation, unresolved ?? widenings.ofSignature(each));
  }
  function noteMember(member: Omit<Member, "key">, owner?: ObjectDeclaration): void {
    const { documentation, calls, reportItem } = member;
    if (documentation) note(documentation, reportItem?.reason ?? widenings.ofMember(member, owner));
    noteSignatures(calls, calls.length === 1 ? reportItem?.reason : undefined);
  }
  function reasonOfType(meaning: TypeMeaning): string | undefined {
    const { flavour, type, reportItem } = meaning;
    if (flavour === "alias" || type.kind !== "reference")
      return reportItem?.reason ?? widenings.ofAlias(meaning);
    return type.declaration.reportItem?.reason ?? widenings.ofDeclaration(type.declaration);
  }
  function noteEntries(entries: readonly Entry[]): void {
    for (const { documentation, type, value, entriesOfValue } of allEntries(entries)) {
      if (entriesOfValue) noteEntries(entriesOfValue);
      if (type) note(documentation, reasonOfType(type));
      if (value) noteMember(value);
      if (value) noteSignatures(value.constructs);
    }
  }

  for (const { entries, declarations, unionMembers } of units) {
    noteEntries(entries);
    for (const owner of [...declarations, ...unionMembers.map((each) => each.declaration)]) {
      if (owner.kind !== "object") continue;
      for (const member of owner.members) noteMember(member, owner);
      noteSignatures([...owner.calls, ...owner.constructs, ...(owner.value?.constructs ?? [])]);
      for (const member of owner.subclassing?.members ?? []) noteMember(member, owner);
      noteEntries(owner.nested);
    }
  }
}

function note(documentation: Documentation | undefined, reason: string | undefined): void {
  if (documentation && reason !== undefined) documentation.widened = reason;
}
