import type { EnumDeclaration, TypeDeclaration } from "../model/declarations.js";
import {
  membersOf,
  type PrimitiveName,
  type Reference,
  type Type,
  typeArgumentsOf,
  type TypeParameter,
} from "../model/types.js";
import { enumeratorsOf } from "./enums.js";
import { shortHash } from "./escape.js";
import type { FlatNames } from "./name-declarations.js";
import { combinedKey, enumMemberSeed, nameKey, signatureSeed } from "./union-order.js";

export interface CppType {
  readonly text: string;
  /** Its place in a union; meaningless while it is open. */
  readonly key: number;
  /** It mentions a template parameter or a placeholder. */
  readonly isOpen: boolean;
  /** It needs `jst::resolve`. */
  readonly hasPlaceholder: boolean;
  /** Of a closed union. */
  readonly members?: readonly CppType[];
  /** A few words for it, of which an alias's name is made. */
  readonly label: string;
  readonly isLiterals?: boolean;
}

/** What each type parameter in scope is called. One that is not stands for its constraint. */
export interface Bindings {
  readonly parameters: ReadonlyMap<TypeParameter, CppType>;
  /** What `this` is. */
  readonly self?: CppType;
}

export const noBindings: Bindings = { parameters: new Map() };

export function bind(
  outer: Bindings,
  added: readonly (readonly [TypeParameter, CppType])[],
): Bindings {
  return added.length === 0
    ? outer
    : { ...outer, parameters: new Map([...outer.parameters, ...added]) };
}

export function dependent(text: string): CppType {
  return { text, label: "", key: 0, isOpen: true, hasPlaceholder: false };
}

function plain(namespace: string, name: string): CppType {
  return {
    text: namespace + name,
    label: name,
    key: nameKey(name),
    isOpen: false,
    hasPlaceholder: false,
  };
}

function instance(namespace: string, name: string, parts: readonly CppType[]): CppType {
  return {
    text: `${namespace}${name}<${parts.map(({ text }) => text).join(", ")}>`,
    label: [name, ...parts.map(({ label }) => label)].join("_"),
    key: combinedKey(
      nameKey(name),
      parts.map(({ key }) => key),
    ),
    isOpen: parts.some(({ isOpen }) => isOpen),
    hasPlaceholder: parts.some(({ hasPlaceholder }) => hasPlaceholder),
  };
}

function placeholder(name: string, parts: readonly CppType[]): CppType {
  return { ...instance("jst::", name, parts), isOpen: true, hasPlaceholder: true };
}

const builtIn: Partial<Record<PrimitiveName, string>> = {
  number: "double",
  boolean: "bool",
  void: "void",
};

function primitiveType(name: PrimitiveName): CppType {
  const own = builtIn[name];
  return own ? plain("", own) : plain("jst::", name);
}

export const cppAny: CppType = primitiveType("any");

function voidAsUndefined(type: CppType): CppType {
  return type.text === "void" ? primitiveType("undefined") : type;
}

/** The enum whose members are all that a type parameter allows. */
export function constrainingEnumOf({ constraint }: TypeParameter): EnumDeclaration | undefined {
  if (!constraint) return undefined;
  const owners = membersOf(constraint).map((each) =>
    each.kind === "enumMember" || each.kind === "reference" ? each.declaration : undefined,
  );
  const [first] = owners;
  return first?.kind === "enum" && owners.every((owner) => owner === first) ? first : undefined;
}

/** Spells types for one unit, and remembers which declarations that takes. */
export class TypeSpeller {
  readonly mentioned = new Set<TypeDeclaration>();
  /** By name, the closed types. Clang reads a name several times faster than a template's arguments. */
  readonly aliases = new Map<string, string>();
  private readonly aliased = new Map<string, CppType>();
  private readonly closed = new Map<Type, CppType>();
  private readonly erasing = new Set<TypeParameter>();
  private parametersMet = 0;

  constructor(private readonly names: FlatNames) {}

  nameOf(declaration: TypeDeclaration): string {
    const target = declaration.sameAs ?? declaration;
    const name = this.names.get(target);
    if (name === undefined) throw new Error(`${target.name.join(".")} was given no C++ name`);
    this.mentioned.add(target);
    return name;
  }

  spell(type: Type, bindings: Bindings): CppType {
    const known = this.closed.get(type);
    if (known) return known;
    const before = this.parametersMet;
    const spelt = this.withAlias(this.spellAnew(type, bindings));
    if (this.parametersMet === before) this.closed.set(type, spelt);
    return spelt;
  }

  /** The name depends on the type alone, so two units never give one name to two types. */
  private withAlias(type: CppType): CppType {
    const { text, label, isOpen } = type;
    if (isOpen || !text.endsWith(">") || text.startsWith("jst::rest<")) return type;
    let short = this.aliased.get(text);
    if (!short) {
      const isDeclared =
        text.endsWith(`<decl::${label}>`) &&
        !text.includes(",") &&
        text.indexOf("<") === text.lastIndexOf("<");
      const name = isDeclared
        ? label
        : `${label.slice(0, 48)}_${shortHash(text, label.length > 48 ? 8 : 4)}`;
      this.aliases.set(name, text);
      short = { ...type, text: `alias::${name}`, label: label.slice(0, 49) };
      this.aliased.set(text, short);
    }
    return short;
  }

  private spellAnew(type: Type, bindings: Bindings): CppType {
    const spell = (part: Type): CppType => this.spell(part, bindings);
    switch (type.kind) {
      case "primitive":
        return primitiveType(type.name);
      case "parameter":
        return this.spellParameter(type.parameter, bindings);
      case "reference":
        return this.spellReference(type, bindings);
      case "enumMember":
        return plain("decl::", this.nameOf(type.declaration));
      case "union":
        return unite(type.members.map(spell));
      case "tuple":
        return instance("jst::", "tuple", type.elements.map(spell));
      case "rest":
        return instance("jst::", "rest", [spell(type.element)]);
      case "function":
        return functionOf(spell(type.result), type.parameters.map(spell));
      case "operator":
        return placeholder(type.name, type.operands.map(spell));
    }
  }

  private spellParameter(parameter: TypeParameter, bindings: Bindings): CppType {
    this.parametersMet++;
    const bound =
      bindings.parameters.get(parameter) ?? (parameter.isThis ? bindings.self : undefined);
    if (bound) return bound;
    if (!parameter.constraint || this.erasing.has(parameter) || this.erasing.size > 2)
      return cppAny;
    this.erasing.add(parameter);
    const constraint = this.spell(parameter.constraint, bindings);
    this.erasing.delete(parameter);
    return constraint;
  }

  private spellReference(type: Reference, bindings: Bindings): CppType {
    const { declaration } = type;
    const name = this.nameOf(declaration);
    const parts = typeArgumentsOf(type).map((argument, position) => {
      const parameter = declaration.typeParameters[position];
      const isEnumerator =
        argument.kind === "enumMember" && parameter && constrainingEnumOf(parameter);
      return isEnumerator
        ? this.spellEnumerator(argument.declaration, argument.key)
        : this.spell(argument, bindings);
    });
    const target = parts.length > 0 ? instance("decl::", name, parts) : plain("decl::", name);
    if (declaration.kind === "enum") return target;
    if (declaration.kind === "conditional") return placeholder("conditional", [target]);
    const wrapper = { object: "ref", literals: "one_of", recursive: "recursive" }[declaration.kind];
    const isLiterals = declaration.kind === "literals";
    return { ...instance("jst::", wrapper, [target]), label: target.label, isLiterals };
  }

  private spellEnumerator(declaration: EnumDeclaration, key: string): CppType {
    const owner = plain("decl::", this.nameOf(declaration));
    const value = enumeratorsOf(declaration).get(key) ?? 0;
    const order = combinedKey(enumMemberSeed, [
      owner.key,
      Number(BigInt.asUintN(32, BigInt(value))),
    ]);
    return { ...owner, text: `jst::constant<${owner.text}, ${value}>`, key: order };
  }
}

function functionOf(result: CppType, parameters: readonly CppType[]): CppType {
  if (result.isOpen || parameters.some(({ isOpen }) => isOpen))
    return placeholder("function_of", [result, ...parameters]);
  const taken = parameters.map(voidAsUndefined);
  const text = `${result.text}(${taken.map((each) => each.text).join(", ")})`;
  const key = combinedKey(
    signatureSeed,
    [result, ...taken].map((each) => each.key),
  );
  const label = [...taken.map((each) => each.label), "to", result.label].join("_");
  return instance("jst::", "function", [
    { text, label, key, isOpen: false, hasPlaceholder: false },
  ]);
}

/** Follows the runtime's `union_t`. */
function unite(types: readonly CppType[]): CppType {
  const flat = types
    .flatMap((type) => type.members ?? type)
    .filter(({ text }) => text !== "jst::never");
  const texts = new Set(flat.map(({ text }) => text));
  if (texts.has(cppAny.text)) return cppAny;
  if (texts.size <= 1) return flat[0] ?? primitiveType("never");
  const kept = flat
    .map(voidAsUndefined)
    .filter(({ isLiterals }) => !(isLiterals && texts.has("jst::string")));
  const distinct = [...new Map(kept.map((type) => [type.text, type])).values()];
  if (distinct.length === 1) return distinct[0] ?? cppAny;
  if (distinct.some(({ isOpen }) => isOpen)) {
    return placeholder(
      "either",
      distinct.sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text)),
    );
  }
  const members = distinct.sort((a, b) => a.key - b.key);
  const label = members
    .map((each) => each.label)
    .sort()
    .join("_or_");
  return { ...instance("jst::", "union_of", members), label, members };
}
