import { shortHash } from "../../cpp/escape.js";
import {
  cppAny,
  type CppType,
  cutLabel,
  functionOf,
  instance,
  longestLabel,
  placeholder,
  plain,
  primitiveType,
  unite,
} from "../../cpp/types.js";
import { combinedKey, enumMemberSeed } from "../../cpp/union-order.js";
import { memoized, amended } from "../../model/collections.js";
import type {
  EnumDeclaration,
  ObjectDeclaration,
  TypeDeclaration,
} from "../../model/declarations.js";
import {
  type Reference,
  type Type,
  typeArgumentsOf,
  type TypeParameter,
} from "../../model/types.js";
import { fieldNamesOf } from "../names/field-names.js";
import type { FlatNames } from "../names/name-declarations.js";
import { type Bindings, templateParametersIn } from "./bindings.js";
import { constrainingEnumOf, enumeratorsOf } from "./enumerators.js";

/** An open type with a longer text gets an alias too. Shorter ones read better written out. */
const longestOpenText = 300;

const designatorsOf = memoized((owner: ObjectDeclaration) => new Set(fieldNamesOf(owner).values()));

/** Spells types for one unit, and remembers which declarations that takes. */
export class TypeSpeller {
  readonly mentioned = new Set<TypeDeclaration>();
  /** By name, the aggregates of fields among those. */
  readonly mentionedFields = new Map<string, ObjectDeclaration>();
  /** By name, the declarations of aliases. Clang reads a name faster than a template's arguments. */
  readonly aliases = new Map<string, string>();
  private readonly aliased = new Map<string, CppType>();
  private readonly closed = new Map<Type, CppType>();
  /** The latest spelling of each type that mentions a type parameter, with the bindings that gave it. */
  private readonly open = new Map<Type, { bindings: Bindings; spelt: CppType }>();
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
    if (type.kind === "parameter") return this.spellParameter(type.parameter, bindings);
    const isReusable = this.erasing.size === 0;
    const earlier = isReusable ? this.open.get(type) : undefined;
    if (earlier?.bindings === bindings) {
      this.parametersMet++;
      return earlier.spelt;
    }
    const before = this.parametersMet;
    const spelt = this.withAlias(this.spellAnew(type, bindings), bindings);
    if (this.parametersMet === before) this.closed.set(type, spelt);
    else if (isReusable) this.open.set(type, { bindings, spelt });
    return spelt;
  }

  /** The name of a type's aggregate in `tc::fields`. A struct cannot have a field of its own name. */
  fieldsNameOf(declaration: ObjectDeclaration): string {
    const target = (declaration.sameAs ?? declaration) as ObjectDeclaration;
    const name = this.nameOf(target);
    const isTaken = designatorsOf(target).has(name);
    const free = isTaken ? `jst_${name}` : name;
    this.mentionedFields.set(free, target);
    return free;
  }

  /** The aggregate of an object type with these bases; absent where only the runtime can name it. */
  spellFields(type: Type, bindings: Bindings, bases: readonly string[] = []): string | undefined {
    if (type.kind !== "reference" || type.declaration.kind !== "object") return undefined;
    const parts = this.spellTypeArguments(type, bindings);
    if (parts.some(({ hasPlaceholder }) => hasPlaceholder)) return undefined;
    const given = [...parts.map(({ text }) => text), ...bases];
    return `::tc::fields::${this.fieldsNameOf(type.declaration)}<${given.join(", ")}>`;
  }

  /** A few words for the union of `types`. */
  labelOf(types: readonly Type[], bindings: Bindings): string {
    const labels = new Set(types.map((type) => this.spell(type, bindings).label));
    return [...labels].join("_or_").slice(0, longestLabel);
  }

  /** The name depends on the type alone, so two units never give one name to two types. */
  private withAlias(type: CppType, bindings: Bindings): CppType {
    const { text, label, isOpen } = type;
    if (isOpen) return this.shortened(type, bindings);
    if (!text.endsWith(">") || text.startsWith("jst::rest<")) return type;
    let short = this.aliased.get(text);
    if (!short) {
      const name =
        type.hasUniqueLabel && label.length <= longestLabel
          ? label
          : `${label.slice(0, longestLabel)}_${shortHash(text, label.length > longestLabel ? 8 : 4)}`;
      this.aliases.set(name, `using ${name} = ${text}`);
      short = amended(type, { text: `alias::${name}`, label: cutLabel(label) });
      this.aliased.set(text, short);
    }
    return short;
  }

  /** An alias template for a long open type. Written out, one that repeats its parts can take megabytes. */
  private shortened(type: CppType, bindings: Bindings): CppType {
    const { text } = type;
    const label = cutLabel(type.label);
    const isLong = text.length > longestOpenText && !text.startsWith("jst::rest<");
    const parameters = isLong ? templateParametersIn(text, bindings) : undefined;
    if (!parameters) return label === type.label ? type : amended(type, { label });

    const head = parameters.map((each) => `class ${each}`).join(", ");
    const name = `${label.slice(0, longestLabel)}_${shortHash(head + text, 8)}`;
    this.aliases.set(name, `${head && `template <${head}> `}using ${name} = ${text}`);
    const given = head && `<${parameters.join(", ")}>`;
    return amended(type, { text: `alias::${name}${given}`, label, fullText: text });
  }

  private spellAnew(type: Exclude<Type, { kind: "parameter" }>, bindings: Bindings): CppType {
    const spell = (part: Type): CppType => this.spell(part, bindings);
    switch (type.kind) {
      case "primitive":
        return primitiveType(type.name);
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
    const parts = this.spellTypeArguments(type, bindings);
    const target = parts.length > 0 ? instance("decl::", name, parts) : plain("decl::", name);
    if (declaration.kind === "enum") return target;
    if (declaration.kind === "conditional") return placeholder("conditional", [target]);
    const wrapper = { object: "ref", literals: "one_of", recursive: "recursive" }[declaration.kind];
    const isLiterals = declaration.kind === "literals";
    const [only, other] = parts;
    // `Array_of_A_or_B` is a union of two, so an array of a union needs a hash.
    const hasUniqueLabel =
      plain("decl::", name).hasUniqueLabel &&
      (!only || (!other && only.hasUniqueLabel === true && !only.members));
    const label = only ? `${name}_of_${parts.map((part) => part.label).join("_")}` : name;
    return amended(instance("jst::", wrapper, [target]), { label, hasUniqueLabel, isLiterals });
  }

  private spellTypeArguments(type: Reference, bindings: Bindings): CppType[] {
    return typeArgumentsOf(type).map((argument, position) => {
      const parameter = type.declaration.typeParameters[position];
      const isEnumerator =
        argument.kind === "enumMember" && parameter && constrainingEnumOf(parameter);
      return isEnumerator
        ? this.spellEnumerator(argument.declaration, argument.key)
        : this.spell(argument, bindings);
    });
  }

  private spellEnumerator(declaration: EnumDeclaration, key: string): CppType {
    const owner = plain("decl::", this.nameOf(declaration));
    const value = enumeratorsOf(declaration).get(key) ?? 0;
    const order = combinedKey(enumMemberSeed, [
      owner.key,
      Number(BigInt.asUintN(32, BigInt(value))),
    ]);
    const text = `jst::constant<${owner.text}, ${value}>`;
    return { ...owner, text, key: order, hasUniqueLabel: false };
  }
}
