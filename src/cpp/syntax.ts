/** The C++ declarations of a header. Expressions are already text. */
import type { Documentation, Unit } from "../model/declarations.js";
import type { CppType } from "./types.js";

export interface CppTemplateParameter {
  /** What stands before the name. Default: `class`. */
  readonly kind?: string;
  readonly name?: string;
  readonly default?: string;
}

export interface CppParameter {
  /** Without the `&&`. */
  readonly type: CppType;
  /** Absent for a tag, which is taken by value. */
  readonly name?: string;
  readonly isPack?: boolean;
  readonly default?: string;
}

export interface CppFunction {
  readonly kind: "function";
  readonly role: "member" | "static" | "free" | "constructor";
  readonly documentation?: Documentation;
  readonly template: readonly CppTemplateParameter[];
  /** Absent where it is left to `auto`. */
  readonly result?: CppType;
  readonly name: string;
  readonly parameters: readonly CppParameter[];
  /** Among overloads that fit, the highest wins. */
  readonly rank: number;
  /** It needs no object and no JavaScript. */
  readonly isConstexpr?: boolean;
  /** The warning for a call whose result is not used. */
  readonly ifDiscarded?: string;
  /** The warning for a call for which a constant expression holds. */
  readonly warning?: { readonly condition: string; readonly text: string };
  /** A comment on the declaration's own line, which clang quotes when a call does not fit. */
  readonly hint?: string;
  /** What it returns, or initialises its base with. */
  readonly expression: string;
  /** The types of one valid call; absent for a function that only adds a spelling. */
  readonly sample?: {
    readonly typeParameters: readonly string[];
    readonly leading: readonly string[];
    readonly argumentTypes: readonly string[];
  };
}

export interface CppAlias {
  readonly kind: "alias";
  readonly documentation?: Documentation;
  readonly template: readonly string[];
  readonly constraints: readonly string[];
  readonly name: string;
  readonly type: string;
  /** Of a type's own name: what the C++ compiler is to print as this name. */
  readonly printsFor?: { readonly template: "ref" | "one_of"; readonly declaration: string };
}

export interface CppStruct {
  readonly kind: "struct";
  readonly template: readonly string[];
  readonly name: string;
  readonly base?: string;
  /** The symbols of its functions carry the version of its unit; see `versioned-symbols.ts`. */
  readonly isVersioned?: boolean;
  readonly items: readonly CppItem[];
  /** Its text in UTF-8, if it has been printed already. Of its `items`, only statements are then left. */
  readonly printed?: Buffer;
}

/** Is given each struct of a unit as soon as that is complete, and says what to keep of it. */
export type StructHook = (struct: CppStruct) => CppStruct;

export interface CppNamespace {
  readonly kind: "namespace";
  readonly documentation?: Documentation;
  readonly name: string;
  readonly items: readonly CppItem[];
}

export interface CppEnum {
  readonly kind: "enum";
  readonly name: string;
  readonly underlying: string;
  readonly enumerators: readonly {
    readonly documentation?: Documentation;
    readonly name: string;
    readonly value: number;
  }[];
}

/** A declaration that fits on a line, without its semicolon. */
export interface CppStatement {
  readonly kind: "statement";
  readonly text: string;
}

/** Fields whose designators may come in any order. */
export interface CppAnyOrder {
  readonly kind: "anyOrder";
  readonly items: readonly CppStatement[];
}

export type CppItem =
  CppAnyOrder | CppFunction | CppAlias | CppStruct | CppNamespace | CppEnum | CppStatement;

export interface CppThunk {
  readonly name: string;
  readonly result: string;
  readonly parameters: readonly string[];
  /** A C++ string literal. */
  readonly source: string;
  /** The runtime's imports that the source refers to. */
  readonly uses: readonly string[];
}

export interface CppUnit {
  readonly unit: Unit;
  /** For its guard and its file. */
  readonly identifier: string;
  /** The units whose declarations it names. */
  readonly needs: readonly Unit[];
  /** Everything in `tc::decl`, in layers: names, then definitions. */
  readonly forwards: readonly CppItem[];
  readonly definitions: readonly CppItem[];
  /** Everything in `tc::fields`, in the same layers. */
  readonly fieldForwards: readonly CppItem[];
  readonly fields: readonly CppItem[];
  /** Everything in `tc::alias`. */
  readonly aliases: readonly CppItem[];
  readonly thunks: readonly CppThunk[];
  /** By a union's C++ type, the declaration of its common members. */
  readonly unionMembers: ReadonlyMap<string, string>;
  /** Everything in `tc::js`. */
  readonly names: readonly CppItem[];
}

export function statement(text: string): CppStatement {
  return { kind: "statement", text };
}
