import ts from "#typescript";
import type { LoadableModule } from "../../model/loadable-module.js";
import { siblingScripts } from "../../model/specifiers.js";
import type { FileReader } from "./file-reader.js";
import type { ResolvedInput } from "./resolved-input.js";

/**
 * The JavaScript behind the inputs. A global script given as a file has none: loaded as a module,
 * its `var`s would not become globals.
 */
export function loadableModules(
  inputs: readonly ResolvedInput[],
  reader: FileReader,
): LoadableModule[] {
  const scriptOf = (files: readonly ts.SourceFile[]): string | undefined =>
    files.flatMap(({ fileName }) => siblingScripts(fileName)).find(reader.fileExists);
  const modules = inputs.flatMap((input): LoadableModule[] => {
    const { kind, specifier, moduleSymbol, files, isAlias } = input;
    if (specifier === undefined) return [];
    const key = input.key ?? specifier;
    const isFile = kind === "file" || isAlias;
    const file = isFile ? scriptOf(files) : undefined;
    if (kind === "package") return [{ key, specifier, file, sideEffectOnly: !moduleSymbol }];
    if (!moduleSymbol) return files.flatMap(ambientModulesIn);
    return file === undefined ? [] : [{ key, specifier, file }];
  });
  const augmented = inputs
    .flatMap(({ augments = [] }) => augments)
    .filter(({ specifier }) => !inputs.some((input) => input.specifier === specifier))
    .flatMap(({ specifier, file: declarations, gainsValues }): LoadableModule[] => {
      const file = declarations && scriptOf([declarations]);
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
