import type { Entry, Member, Signature, TypeDeclaration } from "./declarations.js";
import type { Type, TypeParameter } from "./types.js";

/** Called for each type. `bound` holds the type parameters that its signature or alias declares. */
export type TypeVisitor = (type: Type, bound: readonly TypeParameter[]) => void;

function visitBounds(parameters: readonly TypeParameter[], visit: (type: Type) => void): void {
  for (const parameter of parameters) {
    if (parameter.constraint) visit(parameter.constraint);
    if (parameter.default) visit(parameter.default);
  }
}

const unbound: readonly TypeParameter[] = [];

function visitSignature(signature: Signature, visit: TypeVisitor): void {
  const bound = signature.typeParameters;
  if (bound.length > 0) visitBounds(bound, (type) => visit(type, bound));
  signature.parameters.forEach(({ type, partialOf }) => {
    visit(type, bound);
    if (partialOf) visit(partialOf, bound);
  });
  if (signature.receiver) visit(signature.receiver, bound);
  visit(signature.guard?.type ?? signature.result, bound);
}

export function visitMember({ read, write, calls }: Omit<Member, "key">, visit: TypeVisitor): void {
  if (read) visit(read, unbound);
  if (write && write !== read) visit(write, unbound);
  if (calls.length > 0) calls.forEach((signature) => visitSignature(signature, visit));
}

/** Visits every type in an entry and in the entries inside it. */
export function visitEntry(entry: Entry, visit: TypeVisitor): void {
  const { type, value, entries = [], entriesOfValue = [] } = entry;
  if (type) {
    visitBounds(type.typeParameters, (bound) => visit(bound, type.typeParameters));
    visit(type.type, type.typeParameters);
    if (type.withDefaults) visit(type.withDefaults, []);
  }
  if (value) {
    visitMember(value, visit);
    for (const signature of value.constructs) visitSignature(signature, visit);
  }
  for (const inner of [...entries, ...entriesOfValue]) visitEntry(inner, visit);
}

/** Visits every type in a declaration. */
export function visitDeclaration(declaration: TypeDeclaration, visit: TypeVisitor): void {
  if (declaration.kind === "recursive") visit(declaration.type, []);
  if (declaration.kind === "conditional") {
    for (const part of Object.values(declaration.parts)) visit(part, declaration.inferred);
  }
  if (declaration.kind !== "object") return;
  const { bases, conforms, members, indexes, calls, constructs, fields, value } = declaration;
  for (const type of [...bases, ...conforms]) visit(type, []);
  for (const member of members) visitMember(member, visit);
  for (const index of indexes) [index.key, index.value].forEach((type) => visit(type, []));
  for (const signature of [...calls, ...constructs, ...(value?.constructs ?? [])]) {
    visitSignature(signature, visit);
  }
  for (const member of declaration.subclassing?.members ?? []) visitMember(member, visit);
  for (const signature of declaration.subclassing?.constructs ?? [])
    visitSignature(signature, visit);
  for (const field of fields ?? []) visit(field.type, []);
  if (value?.type) visit(value.type, []);
  for (const entry of declaration.nested) visitEntry(entry, visit);
}

/** The entries, and those of the namespaces among them. */
export function* allEntries(entries: readonly Entry[]): Generator<Entry> {
  for (const entry of entries) {
    yield entry;
    yield* allEntries(entry.entries ?? []);
  }
}
