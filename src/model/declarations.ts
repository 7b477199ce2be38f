import { amended } from "./collections.js";
import type { Place } from "./diagnostics.js";
import type { FunctionType, Type, TypeParameter, Variance } from "./types.js";

/** One declaration or member, as the report counts it. */
export interface ReportItem {
  readonly name: string;
  readonly place: () => Place;
  readonly isInInput: boolean;
  /** A loss that none of its types shows, such as an unresolved name in `extends`. */
  reason?: string;
  /** It has no C++ form at all. */
  isDropped?: boolean;
}

export interface Documentation {
  /** The JSDoc comment, without its frame. */
  readonly text: string;
  /** The TypeScript declaration on one line, as in `readonly id: string`. */
  signature?: string;
  /** Why the C++ form says less than the declaration, once a pass has found that. */
  widened?: string;
  /** The text of a `@deprecated` tag. */
  readonly deprecated?: string;
}

export interface ModuleSource {
  readonly specifier: string;
  /** The globals that hold the module when a script tag loads it. */
  readonly globals: readonly string[];
  /** Declared with `export =`. */
  readonly isAssigned: boolean;
}

/** How JavaScript reaches a value: from a module, or else from the global object. */
export interface ValuePath {
  readonly module?: ModuleSource;
  readonly keys: readonly string[];
  /**
   * Set for a global that is not the host's own, and so may be a script's `class`, `const` or `let`.
   * `orModule` is a module that is this very value, by `export =`.
   */
  readonly script?: { readonly orModule?: ModuleSource };
}

export interface Key {
  /** The property's name, or for a symbol a name to call it by. */
  readonly name: string;
  readonly symbol?: ValuePath;
}

export interface Parameter {
  readonly name: string;
  /** Of a rest parameter, the element's type. */
  readonly type: Type;
  readonly kind: "required" | "optional" | "rest";
  /** Of a type such as `1 | 2`, `true` or `Kind.Comma`: the integers that it allows. */
  readonly constants?: readonly number[];
  /** For a parameter of type `Partial<T>`: the `T` whose fields a literal may have. */
  readonly partialOf?: Type;
  /** The host makes a structured clone of the argument, as `postMessage` does. */
  readonly isCloned?: boolean;
}

export interface Signature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** The type of a `this` parameter, from which type arguments are inferred. */
  readonly receiver?: Type;
  /** `x is T`: which parameter is narrowed, and to what. */
  readonly guard?: { readonly subject: number | "this"; readonly type: Type };
  readonly isAbstract: boolean;
  readonly documentation?: Documentation;
}

/** A property or method of an object, or a variable or function of a namespace. */
export interface Member {
  readonly key: Key;
  readonly read?: Type;
  readonly write?: Type;
  /** Of a method or function, in the order in which TypeScript tries them. */
  readonly calls: readonly Signature[];
  readonly isOptional: boolean;
  /** The values that it may hold, where all are literals. */
  readonly literals?: readonly (string | number | boolean)[];
  /** With `--integers`: the value of a constant, which C++ then knows without asking. */
  readonly constant?: number | boolean;
  readonly documentation?: Documentation;
  /** Of a member that a mapped type copied: the interface that declares it. */
  readonly origin?: string;
  /** Absent where the member repeats an inherited one. */
  readonly reportItem?: ReportItem;
}

/** A mapped type with more members than this leaves out copied JSDoc, and shares copied members. */
export const mostCopiedMembers = 48;

export interface IndexSignature {
  readonly key: Type;
  readonly value: Type;
  readonly isReadonly: boolean;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly isOptional: boolean;
  /** Of a field whose type is `true` or `false`. */
  readonly flag?: boolean;
}

interface DeclarationBase {
  readonly unit: Unit;
  /** Its name within its module. An anonymous type is named after the place where it is written. */
  name: readonly string[];
  /** For an anonymous type: the name of each place that spells it, keyed by the dotted name. */
  places?: Map<string, readonly string[]>;
  /** The source of a suffix, if another declaration has the same name: its file, or its contents. */
  distinction: string;
  readonly isAnonymous: boolean;
  /** For an anonymous type, `bindFreeParameters` sets these to the ones that it mentions. */
  typeParameters: readonly TypeParameter[];
  /** An anonymous type of the same shape that takes its place. */
  sameAs?: TypeDeclaration;
  /** It gets no name in `tc::js`. */
  isInternal?: boolean;
  reportItem?: ReportItem;
}

/** What a class shows only to its subclasses. */
export interface Subclassing {
  /** Its own protected members. */
  readonly members: readonly Member[];
  /** Its protected constructors. */
  readonly constructs: readonly Signature[];
  /** The members that a subclass must define, inherited ones too. */
  readonly abstractKeys: readonly string[];
}

export interface ObjectDeclaration extends DeclarationBase {
  readonly kind: "object";
  isClass: boolean;
  bases: readonly Type[];
  /** Further types that it converts to. */
  conforms: readonly Type[];
  /** Its own members, and inherited ones that its bases lack, disagree on, or give less precisely. */
  members: readonly Member[];
  indexes: readonly IndexSignature[];
  calls: readonly Signature[];
  constructs: readonly Signature[];
  /** Present if it can be written as an object literal. Inherited ones come first. */
  fields?: readonly Field[];
  /** The JavaScript value that has the type's name, such as its constructor. */
  value?: {
    readonly path: ValuePath;
    readonly type?: Type;
    readonly constructs: readonly Signature[];
    /** Present where a variable declares it, and not the class itself. */
    readonly reportItem?: ReportItem;
  };
  /** The members that have no C++ form. */
  dropped?: readonly ReportItem[];
  /** Why a base had to be left out. */
  widened?: string;
  subclassing?: Subclassing;
  /** Statics and nested types. */
  nested: readonly Entry[];
  /** For each type parameter, once a pass has inferred it. */
  variance?: readonly Variance[];
  /** Set by `--only`: `keyof` and `T[K]` still see its members, but `->` does not. */
  isOpaque?: boolean;
}

export interface EnumDeclaration extends DeclarationBase {
  readonly kind: "enum";
  /** A member has no `value` when only JavaScript knows it. */
  readonly members: readonly {
    readonly key: string;
    readonly value?: string | number;
    readonly documentation?: Documentation;
    readonly reportItem: ReportItem;
  }[];
  readonly path?: ValuePath;
}

export interface LiteralsDeclaration extends DeclarationBase {
  readonly kind: "literals";
  readonly values: readonly string[];
}

/**
 * A type that contains itself directly, as `type Json = string | Json[]` does. C++ needs a struct
 * to name it.
 */
export interface RecursiveDeclaration extends DeclarationBase {
  readonly kind: "recursive";
  type: Type;
}

/** What a mapped type does besides what its parts say. */
export interface Mapping {
  readonly optionality: "kept" | "added" | "removed";
  /** The type that it maps is constrained to arrays. */
  readonly isArray: boolean;
}

/**
 * A type that depends on type arguments that only C++ will know: `check extends pattern ? yes : no`,
 * or with a `mapping`, `{ [K in key_set as name]: value }` with the optional members of `source`.
 */
export interface ConditionalDeclaration extends DeclarationBase {
  readonly kind: "conditional";
  /** The type parameter that it distributes over: a union there is computed member by member. */
  readonly distributed?: TypeParameter;
  /** Those of `infer`, or the `K` of a mapping. */
  readonly inferred: readonly TypeParameter[];
  readonly mapping?: Mapping;
  parts: Readonly<Record<string, Type>>;
}

export type TypeDeclaration =
  | ConditionalDeclaration
  | ObjectDeclaration
  | EnumDeclaration
  | LiteralsDeclaration
  | RecursiveDeclaration;

export interface TypeMeaning {
  readonly flavour: "class" | "enum" | "alias";
  readonly typeParameters: readonly TypeParameter[];
  readonly type: Type;
  /** For an alias of a conditional or mapped type: the exact type for its default arguments. */
  readonly withDefaults?: Type;
  readonly reportItem?: ReportItem;
}

export interface ValueMeaning extends Omit<Member, "key"> {
  readonly path: ValuePath;
  /** A static whose key is a symbol: `path` leads to its owner. */
  readonly symbol?: ValuePath;
  /** The construct signatures of a variable that holds a class. */
  readonly constructs: readonly Signature[];
}

/** A name in a namespace, with all that it means. */
export interface Entry {
  readonly name: string;
  readonly documentation?: Documentation;
  /** `name` is a module's specifier. */
  readonly isModule?: boolean;
  /** An extra name for something, which is left out if another declaration has it. */
  readonly isSecondaryName?: boolean;
  readonly type?: TypeMeaning;
  readonly value?: ValueMeaning;
  /** Set where the name has a value with no C++ form. */
  readonly dropped?: ReportItem;
  entries?: Entry[];
  /** Of a value whose type is `typeof` a namespace: what that namespace holds. */
  readonly entriesOfValue?: readonly Entry[];
  /** The namespace that this one is another name for. */
  readonly sameNamespaceAs?: Entry;
}

/** The members that all types of a union have. */
export interface UnionMembers {
  readonly union: Type;
  readonly declaration: ObjectDeclaration;
}

/** The ES library, the DOM, a package, an ambient module or a file. */
export interface Unit {
  readonly kind: "es" | "library" | "package" | "module" | "file";
  readonly name: string;
  readonly isInput: boolean;
  /** The module in whose namespace its unexported types are named. */
  home?: string;
  declarations: TypeDeclaration[];
  entries: Entry[];
  unionMembers: UnionMembers[];
  /** The units whose declarations it mentions. */
  readonly uses: Set<Unit>;
}

export interface Model {
  /** Libraries first, inputs last. */
  readonly units: readonly Unit[];
  readonly inputs: readonly { readonly text: string; readonly units: readonly Unit[] }[];
}

export function restOf({ parameters }: Signature): Parameter | undefined {
  const last = parameters.at(-1);
  return last?.kind === "rest" ? last : undefined;
}

export function fewestArguments({ parameters }: Signature): number {
  return parameters.filter(({ kind }) => kind === "required").length;
}

/** For a C++ function that repeats another: the same signature and deprecation, but no JSDoc. */
export function withoutText(documentation: Documentation | undefined): Documentation | undefined {
  return documentation && amended(documentation, { text: "" });
}

/** The signature as a function type. Its own type parameters are later spelt as their constraints. */
export function functionTypeOf({ parameters, result }: Signature): FunctionType {
  return {
    kind: "function",
    parameters: parameters.map(({ type, kind }) =>
      kind === "rest" ? { kind: "rest", element: type } : type,
    ),
    result,
  };
}

export function emptyObject(
  base: Pick<ObjectDeclaration, "unit" | "name" | "distinction" | "isAnonymous" | "typeParameters">,
): ObjectDeclaration {
  return {
    kind: "object",
    ...base,
    isClass: false,
    bases: [],
    conforms: [],
    members: [],
    indexes: [],
    calls: [],
    constructs: [],
    nested: [],
  };
}

export function isLibrary({ kind }: Pick<Unit, "kind">): boolean {
  return kind === "es" || kind === "library";
}
