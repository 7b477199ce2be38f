/** Types as a program writes them. A header spells them for the compiler, with internal names. */
import { namesGivenTo } from "../lower/names/public-names.js";
import type { Parameter, Signature, TypeDeclaration } from "../model/declarations.js";
import {
  isPrimitive,
  membersOf,
  type PrimitiveName,
  type Type,
  typeArgumentsOf,
  unionOf,
} from "../model/types.js";
import { declarationOf, type Subject } from "./subjects.js";

/** For a type that has no name, or that C++ works out for each call. */
const deduced = "auto";

const builtIn: Partial<Record<PrimitiveName, string>> = {
  number: "double",
  boolean: "bool",
  void: "void",
};

export class TypeText {
  private readonly names = new Map<TypeDeclaration, string>();

  /** A declaration goes by its own name if it has one, and else by its first alias. */
  constructor(subjects: readonly Subject[]) {
    const entries = subjects.filter((each) => each.kind === "entry");
    const isOwnName = ({ entry }: (typeof entries)[number]): boolean =>
      entry.type?.type.kind === "reference" &&
      entry.type.type.declaration.name.at(-1) === entry.name;
    for (const { entry, scope } of [...entries.filter(isOwnName), ...entries]) {
      const declaration = entry.type && declarationOf(entry.type.type);
      const [name] = namesGivenTo(entry).types;
      if (!declaration || name === undefined || this.names.has(declaration)) continue;
      if (entry.type?.typeParameters.length === declaration.typeParameters.length)
        this.names.set(declaration, scope + name);
    }
  }

  of(type: Type): string {
    const list = (types: readonly Type[]): string => types.map((each) => this.of(each)).join(", ");
    switch (type.kind) {
      case "primitive":
        return builtIn[type.name] ?? `js::${type.name}`;
      case "parameter":
        return type.parameter.isThis ? "decltype(x)" : type.parameter.name;
      case "enumMember":
        return this.names.get(type.declaration) ?? deduced;
      case "reference": {
        const name = this.names.get(type.declaration.sameAs ?? type.declaration);
        const given = typeArgumentsOf(type);
        return name === undefined ? deduced : given.length > 0 ? `${name}<${list(given)}>` : name;
      }
      case "union":
        return this.ofUnion(type.members);
      case "tuple":
        return `jst::tuple<${list(type.elements)}>`;
      case "rest":
        return `jst::rest<${this.of(type.element)}>`;
      case "function":
        return `jst::function<${this.of(type.result)}(${list(type.parameters)})>`;
      case "operator":
        return deduced;
    }
  }

  /** Such as `<T>(T first, [double count]) -> bool`. `leading` is an argument before the declared ones. */
  ofSignature({ typeParameters, parameters, result, guard }: Signature, leading?: string): string {
    const own = typeParameters.map(({ name }) => name).join(", ");
    const taken = [leading ?? [], parameters.map((each) => this.ofParameter(each))].flat();
    const given = guard ? `std::optional<${this.of(guard.type)}>` : this.of(result);
    return `${own && `<${own}>`}(${taken.join(", ")}) -> ${given}`;
  }

  private ofParameter({ name, type, kind }: Parameter): string {
    if (kind !== "optional") return `${this.of(type)}${kind === "rest" ? "..." : ""} ${name}`;
    const present = membersOf(type).filter((each) => !isPrimitive(each, "undefined"));
    return `[${this.of(present.length > 0 ? unionOf(present) : type)} ${name}]`;
  }

  private ofUnion(members: readonly Type[]): string {
    const texts = [
      ...new Set(members.map((each) => this.of(each).replace(/^void$/, "js::undefined"))),
    ];
    const [only, ...others] = texts.filter((text) => !/^js::(null|undefined)$/.test(text));
    if (only !== undefined && others.length === 0 && texts.length <= 2) {
      if (texts.length === 1) return only;
      return `jst::${texts.includes("js::null") ? "nullable" : "optional"}<${only}>`;
    }
    return `jst::union_t<${texts.join(", ")}>`;
  }
}
