/**
 * A script's top-level `class`, `const` and `let` are no properties of `globalThis`. Only code that
 * spells such a name can reach it, so each gets a thunk that does; see the runtime's `path.h`.
 */
import { thunkString } from "../../cpp/escape.js";
import type { ModuleSource, ValuePath } from "../../model/declarations.js";
import { mayBelongToEmscripten } from "./emscripten-names.js";

/** JavaScript's reserved words, and the names that a bundler or Node's module wrapper would take. */
const unspellable: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield require module exports __dirname __filename global process`.split(
    /\s+/,
  ),
);

/** The first key of `path`, if a script may have declared it. */
export function scriptGlobalOf({ script, keys: [name] }: ValuePath): string | undefined {
  if (!script || name === undefined || unspellable.has(name)) return undefined;
  return /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name) ? name : undefined;
}

/** The specifier of a module, then the globals that may hold it, as `tc_js_module` takes them. */
export function moduleNamesText({ specifier, globals }: ModuleSource): string {
  return `[${[specifier, ...globals].map(thunkString).join()}]`;
}

/** The body of a thunk that gives the object whose property `name` is the global. */
export function holderScript(name: string, cache: string, module?: ModuleSource): string {
  // Closure Compiler refuses a name that the program does not declare.
  const unchecked = "/** @suppress {undefinedVars|const} */";
  const given = [
    thunkString(name),
    Number(mayBelongToEmscripten(name)),
    `${unchecked}function(){return ${name}}`,
    `${unchecked}function(){${name}=arguments[0]}`,
    module ? moduleNamesText(module) : 0,
  ];
  return `return ${cache}||(${cache}=tc_js_find_global(${given.join()}))||globalThis`;
}
