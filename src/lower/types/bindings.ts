import { type CppType, dependent } from "../../cpp/types.js";
import type { TypeDeclaration } from "../../model/declarations.js";
import type { TypeParameter } from "../../model/types.js";
import { traitNames, generatedNamespaces, Namer } from "../names/namer.js";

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
    : { parameters: new Map([...outer.parameters, ...added]), self: outer.self };
}

export interface Template {
  readonly template: string[];
  readonly bindings: Bindings;
  readonly outerNames: Namer;
}

/** Names a declaration's template parameters, so that no member has the name of one. */
export function templateOf(
  declaration: TypeDeclaration,
  name: string,
  memberNames: Iterable<string> = [],
): Template {
  const { typeParameters } = declaration;
  const namer = new Namer(
    typeParameters.length > 0 ? [name, ...generatedNamespaces, ...traitNames, ...memberNames] : [],
  );
  const named = typeParameters.map(
    (parameter) => [parameter, dependent(namer.claim(parameter.name))] as const,
  );
  return {
    template: named.map(([, { text }]) => `class ${text}`),
    bindings: bind(noBindings, named),
    outerNames: new Namer(named.map(([, { text }]) => text)),
  };
}
