/** Finds, from the marks on the model's types, why a declaration or member is widened. */
import type {
  Member,
  Model,
  ObjectDeclaration,
  Signature,
  TypeDeclaration,
  TypeMeaning,
} from "../model/declarations.js";
import { type Direction, partsOf, type Type, type TypeParameter } from "../model/types.js";

/** Absent for what is exact. */
type Reason = string | undefined;

function first<T>(items: readonly T[], reasonOf: (item: T) => Reason): Reason {
  let reason: Reason;
  items.some((item) => (reason = reasonOf(item)) !== undefined);
  return reason;
}

/**
 * A named type answers for itself, so mentioning it widens nothing. An anonymous type has no line in
 * the report, so what it loses counts against everything that mentions it.
 */
export class Widenings {
  private readonly anonymous = new Map<TypeDeclaration, string>();
  private onMention?: (declaration: TypeDeclaration) => void;

  /** Anonymous types mention each other in cycles, so reasons are passed on until none is new. */
  constructor({ units }: Model) {
    const users = new Map<TypeDeclaration, Set<TypeDeclaration>>();
    const pending = new Set(
      units.flatMap(({ declarations }) => declarations).filter(({ isAnonymous }) => isAnonymous),
    );
    for (const user of pending) {
      pending.delete(user);
      if (this.anonymous.has(user)) continue;
      this.onMention = (used) => users.set(used, (users.get(used) ?? new Set()).add(user));
      const reason = this.ofDeclaration(user);
      if (reason === undefined) continue;
      this.anonymous.set(user, reason);
      for (const next of users.get(user) ?? []) pending.add(next);
    }
    this.onMention = undefined;
  }

  /** Leaves out the members that the report counts by themselves, and inherited ones. */
  ofDeclaration(declaration: TypeDeclaration): Reason {
    if (declaration.kind === "recursive") return this.eitherWay(declaration.type);
    if (declaration.kind !== "object") return undefined;
    const { isAnonymous, typeParameters, members, value } = declaration;
    if (isAnonymous) {
      const uncounted = members.filter(({ reportItem }) => !reportItem);
      return (
        this.apartFromMembers(declaration) ??
        first(uncounted, (member) => this.ofMember(member, declaration))
      );
    }
    return (
      this.ofBounds(typeParameters) ??
      this.apartFromMembers(declaration) ??
      (value?.reportItem ? undefined : this.ofClassObject(declaration))
    );
  }

  /** The value that has a type's name. Its statics are counted by themselves. */
  ofClassObject({ value }: ObjectDeclaration): Reason {
    const ofConstructs = first(value?.constructs ?? [], (each) => this.ofSignature(each));
    if (ofConstructs !== undefined || !value?.type) return ofConstructs;
    const { type } = value;
    if (type.kind !== "reference" || type.declaration.kind !== "object")
      return this.ofType(type, "received");
    return type.declaration.isAnonymous ? this.apartFromMembers(type.declaration) : undefined;
  }

  ofAlias({ typeParameters, type }: TypeMeaning): Reason {
    return this.eitherWay(type) ?? this.ofBounds(typeParameters);
  }

  /** The calls of a property only repeat its type. An object literal supplies even a readonly one. */
  ofMember(member: Omit<Member, "key"> & Partial<Member>, owner?: ObjectDeclaration): Reason {
    const { key, read, write, calls } = member;
    if (!read && !write) return first(calls, (each) => this.ofSignature(each));
    const reason =
      (read && this.ofType(read, "received")) ?? (write && this.ofType(write, "supplied"));
    if (reason !== undefined || write || !read) return reason;
    const ifSupplied = this.ofType(read, "supplied");
    const field = ifSupplied && owner?.fields?.find(({ name }) => name === key?.name);
    return field && field.flag === undefined ? ifSupplied : undefined;
  }

  ofSignature({ typeParameters, parameters, result, guard }: Signature): Reason {
    return (
      first(parameters, ({ type }) => this.ofType(type, "supplied")) ??
      this.ofType(guard?.type ?? result, "received") ??
      this.ofBounds(typeParameters)
    );
  }

  private apartFromMembers(declaration: ObjectDeclaration): Reason {
    const { widened, bases, indexes, calls, constructs } = declaration;
    return (
      widened ??
      first(bases, (base) => this.eitherWay(base)) ??
      first(
        indexes,
        ({ key, value, isReadonly }) =>
          this.ofType(key, "supplied") ??
          (isReadonly ? this.ofType(value, "received") : this.eitherWay(value)),
      ) ??
      first([...calls, ...constructs], (each) => this.ofSignature(each))
    );
  }

  private ofBounds(parameters: readonly TypeParameter[]): Reason {
    return first(
      parameters,
      ({ constraint, default: fallback }) =>
        (constraint && this.ofType(constraint, "supplied")) ??
        (fallback && this.ofType(fallback, "received")),
    );
  }

  private eitherWay(type: Type): Reason {
    return this.ofType(type, "received") ?? this.ofType(type, "supplied");
  }

  private ofType(type: Type, direction: Direction): Reason {
    const { widened } = type;
    if (widened && (widened.onlyIf ?? direction) === direction) return widened.reason;
    if (type.kind === "primitive") return undefined;
    if (type.kind === "function") {
      const opposite = direction === "supplied" ? "received" : "supplied";
      return (
        first(type.parameters, (each) => this.ofType(each, opposite)) ??
        this.ofType(type.result, direction)
      );
    }
    if (type.kind === "reference" && type.declaration.isAnonymous) {
      const reason = this.anonymous.get(type.declaration);
      if (reason !== undefined) return reason;
      this.onMention?.(type.declaration);
    }
    return first(partsOf(type), (part) => this.ofType(part, direction));
  }
}
