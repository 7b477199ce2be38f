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

/**
 * The template parameters that the text of a type mentions, in their order there. Absent if it
 * mentions a binding that is more than a name, and so may hide other parameters.
 */
export function templateParametersIn(
  text: string,
  { parameters, self }: Bindings,
): string[] | undefined {
  const bound = [...parameters.values(), ...(self ? [self] : [])].map((each) => each.text);
  const isName = (each: string): boolean => /^[\w$]+$/.test(each);
  if (bound.some((each) => !isName(each) && text.includes(each))) return undefined;
  // Every other word is qualified, or one of C++'s own.
  const words = new Set(text.match(/(?<=[< (])[\w$]+(?=[,>()])/g));
  return [...words].filter((word) => bound.includes(word));
}
