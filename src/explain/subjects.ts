/** All that a TypeScript name can lead to, with the C++ by which a program gets there. */
import { memberNamesOf } from "../lower/names/member-names.js";
import { Namer } from "../lower/names/namer.js";
import { namesGivenTo } from "../lower/names/public-names.js";
import type {
  Entry,
  EnumDeclaration,
  Member,
  ObjectDeclaration,
  ReportItem,
  TypeDeclaration,
} from "../model/declarations.js";
import { isPrimitive, membersOf, type Type } from "../model/types.js";

export type Subject = {
  /** Its TypeScript name, after those of what it was reached through. */
  readonly path: readonly string[];
} & (
  | { readonly kind: "entry"; readonly entry: Entry; readonly scope: string }
  | {
      readonly kind: "member";
      readonly member: Member;
      /** The C++ that comes before its parentheses, such as `x->append`. */
      readonly callee: string;
      readonly owner: ObjectDeclaration;
      readonly isInherited: boolean;
    }
  | {
      readonly kind: "enumerator";
      readonly member: EnumDeclaration["members"][number];
      readonly spelling: string;
    }
  | { readonly kind: "dropped"; readonly item: ReportItem }
);

export function entrySubjects(
  entries: readonly Entry[],
  path: readonly string[],
  scope: string,
): Subject[] {
  return entries.flatMap((entry): Subject[] => {
    const own = [...path, entry.name];
    if (entry.dropped) return [{ kind: "dropped", path: own, item: entry.dropped }];
    const { value, types, namespace } = namesGivenTo(entry);
    const hasName = (value ?? types[0] ?? namespace) !== undefined;
    return hasName ? [{ kind: "entry", path: own, entry, scope }] : [];
  });
}

/** `js::Array<>` for a template, so that `::` can follow. */
export function typeScopeOf(entry: Entry, scope: string): string {
  const [name] = namesGivenTo(entry).types;
  return `${scope}${name}${entry.type?.typeParameters.length ? "<>" : ""}`;
}

/** What is declared inside a namespace or type. Each subject is inside just one other. */
export function declaredIn(subject: Subject): Subject[] {
  if (subject.kind !== "entry") return [];
  const { entry, path, scope } = subject;
  const inner = entrySubjects(
    entry.entries ?? [],
    path,
    `${scope}${namesGivenTo(entry).namespace}::`,
  );
  const declaration = entry.type && declarationOf(entry.type.type);
  const isOwn = entry.type?.flavour !== "alias" || declaration?.isAnonymous;
  if (!declaration || !isOwn || entry.isSecondaryName) return inner;
  return [...inner, ...insideType(subject).filter((each) => !isInherited(each))];
}

/** What can follow the subject and a dot in TypeScript. */
export function reachedFrom(subject: Subject): Subject[] {
  const { path } = subject;
  if (subject.kind === "member") return membersOfValue(subject.member, path, subject.callee);
  if (subject.kind !== "entry") return [];
  const { entry, scope } = subject;
  const { value, namespace } = namesGivenTo(entry);
  const contents = (entry.sameNamespaceAs ?? entry).entries ?? [];
  return [
    ...entrySubjects(contents, path, `${scope}${namespace}::`),
    ...insideType(subject),
    ...(entry.entriesOfValue
      ? entrySubjects(entry.entriesOfValue, path, `${scope}${value}::`)
      : membersOfValue(entry.value, path, `${scope}${value}`)),
  ];
}

export function declarationOf(type: Type): TypeDeclaration | undefined {
  return type.kind === "reference" ? (type.declaration.sameAs ?? type.declaration) : undefined;
}

function isInherited(subject: Subject): boolean {
  return subject.kind === "member" && subject.isInherited;
}

function insideType({ entry, path, scope }: Subject & { kind: "entry" }): Subject[] {
  const declaration = entry.type && declarationOf(entry.type.type);
  const inside = `${typeScopeOf(entry, scope)}::`;
  if (declaration?.kind === "enum") {
    const names = new Namer().claimAll(declaration.members.map(({ key }) => key));
    return declaration.members.map((member) => ({
      kind: "enumerator",
      path: [...path, member.key],
      member,
      spelling: `${inside}${names.get(member.key)}`,
    }));
  }
  if (declaration?.kind !== "object") return [];
  return [
    ...membersOfType(declaration, path, "x"),
    ...entrySubjects(declaration.nested, path, inside),
  ];
}

/** The members of what a property holds, or of what a function returns. */
function membersOfValue(
  value: Omit<Member, "key"> | undefined,
  path: readonly string[],
  callee: string,
): Subject[] {
  const [call] = value?.read ? [] : (value?.calls ?? []);
  const type = value?.read ?? call?.result;
  const receiver = `${callee}(${call?.parameters.length ? "…" : ""})`;
  const present = type
    ? membersOf(type).filter((each) => !isPrimitive(each, "null", "undefined"))
    : [];
  const declaration = present.length === 1 && present[0] ? declarationOf(present[0]) : undefined;
  return declaration?.kind === "object" ? membersOfType(declaration, path, receiver) : [];
}

/** Nearer declarations hide those of their bases. */
function membersOfType(
  type: ObjectDeclaration,
  path: readonly string[],
  receiver: string,
): Subject[] {
  const found = new Map<string, Subject>();
  const owners = new Set([type]);
  for (const owner of owners) {
    const isInherited = owner !== type;
    for (const [member, name] of owner.isOpaque ? [] : memberNamesOf(owner)) {
      const own = [...path, member.key.name];
      const callee = `${receiver}->${name}`;
      if (!found.has(name))
        found.set(name, { kind: "member", path: own, member, callee, owner, isInherited });
    }
    for (const item of isInherited ? [] : (owner.dropped ?? [])) {
      const key = item.name.slice(item.name.lastIndexOf(".") + 1);
      found.set(key, { kind: "dropped", path: [...path, key], item });
    }
    for (const base of owner.bases.map(declarationOf))
      if (base?.kind === "object") owners.add(base);
  }
  return [...found.values()];
}
