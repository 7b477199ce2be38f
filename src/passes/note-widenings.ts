/** Puts the reason why a member is widened into the comment on its C++ form. */
import type { Entry, Member, Model } from "../model/declarations.js";
import { allEntries } from "../model/traverse.js";

export function noteWidenings({ units }: Model): void {
  for (const { entries, declarations } of units) {
    noteEntries(entries);
    for (const declaration of declarations) {
      if (declaration.kind !== "object") continue;
      declaration.members.forEach(noteMember);
      noteEntries(declaration.nested);
    }
  }
}

function noteEntries(entries: readonly Entry[]): void {
  for (const { value } of allEntries(entries)) if (value) noteMember(value);
}

function noteMember(member: Omit<Member, "key">): void {
  for (const { documentation } of [member, ...member.calls])
    if (documentation) documentation.widened = member.reportItem?.reason;
}
