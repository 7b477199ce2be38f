import type {
  Documentation,
  Member,
  Model,
  Signature,
  TypeDeclaration,
  Unit,
} from "../model/declarations.js";
import { partsOf, type Type, type TypeParameter } from "../model/types.js";

/**
 * Merges anonymous types of the same shape, if the survivor's unit is included wherever the other's
 * is.
 */
export function mergeShapes({ units }: Model): Shapes {
  const shapes = new Shapes();
  for (const unit of units) {
    // A type that has a name of its own goes first, so that the name survives.
    const named = new Set(unit.entries.flatMap(aliasedDeclarations));
    for (const declaration of [...named, ...unit.declarations]) shapes.numberOf(declaration);
  }
  return shapes;
}

function aliasedDeclarations({ type, entries }: Unit["entries"][number]): TypeDeclaration[] {
  const own = type?.type.kind === "reference" ? [type.type.declaration] : [];
  return [...own, ...(entries ?? []).flatMap(aliasedDeclarations)];
}

/** In an order that is the same for all declarations of one shape. */
function commentsOf(declaration: TypeDeclaration): (Documentation | undefined)[] {
  if (declaration.kind !== "object") return [];
  const { members, calls, constructs } = declaration;
  return [...members.flatMap((each) => [each, ...each.calls]), ...calls, ...constructs].map(
    ({ documentation }) => documentation,
  );
}

/** `width: Inches` and `width: Metres` have one C++ form, whose comment must not claim either. */
function keepCommonSignatures(kept: TypeDeclaration, merged: TypeDeclaration): void {
  const others = commentsOf(merged);
  commentsOf(kept).forEach((own, position) => {
    if (own && own.signature !== others[position]?.signature) own.signature = undefined;
    if (own && own.widened !== others[position]?.widened) own.widened = undefined;
  });
}

export class Shapes {
  private readonly numbers = new Map<TypeDeclaration, number>();
  private readonly byShape = new Map<string, TypeDeclaration[]>();
  private depth = 0;

  /** Equal for declarations that are merged. Within a cycle, each has a number of its own. */
  numberOf(declaration: TypeDeclaration): number {
    const known = this.numbers.get(declaration.sameAs ?? declaration);
    if (known !== undefined) return known;
    const own = this.numbers.size;
    this.numbers.set(declaration, own);
    if (!declaration.isAnonymous || declaration.kind === "conditional" || this.depth > 200)
      return own;

    this.depth++;
    const shape = this.shapeOf(declaration);
    this.depth--;
    const { unit } = declaration;
    const alike = this.byShape.get(shape) ?? [];
    const first = alike.find(
      (other) => other.unit === unit || other.unit.kind === "es" || unit.uses.has(other.unit),
    );
    if (
      first &&
      (unit.kind !== "es" || first.unit === unit) &&
      (unit.kind !== "library" || first.unit.kind !== "package")
    ) {
      declaration.sameAs = first;
      if (first.unit === unit) keepCommonSignatures(first, declaration);
      return this.numberOf(first);
    }
    this.byShape.set(shape, [...alike, declaration]);
    return own;
  }

  private shapeOf(declaration: TypeDeclaration): string {
    if (declaration.kind === "literals") return JSON.stringify(declaration.values);
    const scope = declaration.typeParameters;
    const type = (each: Type | undefined): string => (each ? this.typeText(each, scope) : "");
    if (declaration.kind !== "object")
      return declaration.kind === "recursive" ? `=${type(declaration.type)}` : "";
    const signatures = (all: readonly Signature[]): string =>
      all.map((each) => this.signatureText(each, scope)).join();
    return [
      scope.length,
      declaration.bases.map(type).join(),
      declaration.members.map((member) => this.memberText(member, scope)).join(),
      declaration.indexes
        .map(({ key, value, isReadonly }) => `${type(key)}:${type(value)}${isReadonly}`)
        .join(),
      signatures(declaration.calls),
      signatures(declaration.constructs),
      declaration.fields?.length,
      // One C++ type has one comment on each member, so types with different JSDoc stay apart.
      JSON.stringify(commentsOf(declaration).map((each) => [each?.text ?? "", each?.deprecated])),
    ].join(";");
  }

  /** Equal for members that have the same C++ form. */
  memberText(
    { key, read, write, calls, isOptional, literals }: Member,
    scope: readonly TypeParameter[],
  ): string {
    const type = (each: Type | undefined): string => (each ? this.typeText(each, scope) : "");
    const signatures = calls.map((each) => this.signatureText(each, scope)).join();
    return `${JSON.stringify([key, literals, isOptional])}${type(read)}/${write === read ? "=" : type(write)}/${signatures}`;
  }

  private signatureText(signature: Signature, outer: readonly TypeParameter[]): string {
    const scope = [...outer, ...signature.typeParameters];
    const type = (each: Type | undefined): string => (each ? this.typeText(each, scope) : "");
    const bounds = signature.typeParameters.map(
      (each) => `${type(each.constraint)}=${type(each.default)}`,
    );
    const parameters = signature.parameters.map(
      (each) =>
        `${each.kind}${type(each.type)}${type(each.partialOf)}${each.constants?.join() ?? ""}`,
    );
    const { result, receiver, guard, isAbstract } = signature;
    return `<${bounds.join()}>${type(receiver)}(${parameters.join()})${type(result)} ${guard?.subject} ${type(guard?.type)}${isAbstract}`;
  }

  private typeText(type: Type, scope: readonly TypeParameter[]): string {
    if (type.kind === "primitive") return type.name;
    if (type.kind === "parameter") return `$${scope.indexOf(type.parameter)}`;
    if (type.kind === "enumMember")
      return `${this.numberOf(type.declaration)}.${JSON.stringify(type.key)}`;
    const parts = partsOf(type).map((part) => this.typeText(part, scope));
    if (type.kind === "reference") return `${this.numberOf(type.declaration)}<${parts.join()}>`;
    if (type.kind === "union") return `(${[...new Set(parts)].sort().join("|")})`;
    return `${type.kind === "operator" ? type.name : type.kind}(${parts.join()})`;
  }
}
