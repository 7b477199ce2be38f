import ts from "#typescript";
import type { LoadableModule } from "../../model/loadable-module.js";
import type { ResolvedInput } from "./resolved-input.js";

/**
 * The JavaScript behind the inputs. A global script given as a file has none: loaded as a module,
 * its `var`s would not become globals.
 */
export function loadableModules(inputs: readonly ResolvedInput[]): LoadableModule[] {
  const modules = inputs.flatMap((input): LoadableModule[] => {
    const { kind, specifier, moduleSymbol, files, isAlias } = input;
    if (specifier === undefined) return [];
    const key = input.key ?? specifier;
    const isFile = kind === "file" || isAlias;
    const file = isFile ? files.flatMap(({ fileName }) => siblingScripts(fileName))[0] : undefined;
    if (kind === "package") return [{ key, specifier, file, sideEffectOnly: !moduleSymbol }];
    if (!moduleSymbol) return files.flatMap(ambientModulesIn);
    return file === undefined ? [] : [{ key, specifier, file }];
  });
  const augmented = inputs
    .flatMap(({ augments = [] }) => augments)
    .filter(({ specifier }) => !inputs.some((input) => input.specifier === specifier))
    .flatMap(({ specifier, file: declarations, gainsValues }): LoadableModule[] => {
      const file = declarations && siblingScripts(declarations.fileName)[0];
      return gainsValues && (file ?? !declarations) ? [{ key: specifier, specifier, file }] : [];
    });
  return [
    ...new Map([...augmented, ...modules].map((module) => [module.specifier, module])).values(),
  ];
}

function ambientModulesIn(file: ts.SourceFile): LoadableModule[] {
  return file.statements
    .filter(ts.isModuleDeclaration)
    .filter(({ name }) => ts.isStringLiteral(name) && !name.text.includes("*"))
    .map(({ name }) => ({ key: name.text, specifier: name.text }));
}

/** The JavaScript that a file of declarations may describe. */
export function siblingScripts(declarations: string): string[] {
  return [".$2js", ".js", ".mjs", ".cjs"]
    .map((extension) => declarations.replace(/(\.d)?\.([cm]?)tsx?$/, extension))
    .filter((file) => ts.sys.fileExists(file));
}
