import { isBuiltin } from "node:module";
import path from "node:path";
import ts from "#typescript";
import type { FileReader } from "./file-reader.js";
import { findLibrary } from "./libraries.js";
import { missingInputError } from "./missing-input.js";
import {
  hasTypeScriptExtension,
  isPath,
  specifierOfFile,
  specifierOfPackage,
} from "../../model/specifiers.js";

/** Where an input's declarations are, before any of them is parsed. */
export type LocatedInput = { readonly text: string } & (
  | { readonly kind: "library"; readonly library: string; readonly replacement?: string }
  | { readonly kind: "file"; readonly specifier: string; readonly entry: string }
  // With no entry, another input may still declare it as an ambient module.
  | {
      readonly kind: "package";
      readonly specifier: string;
      readonly entry?: string;
      readonly isAlias?: boolean;
    }
);

export function locateInput(
  text: string,
  options: ts.CompilerOptions,
  reader: FileReader,
): LocatedInput {
  const file = path.resolve(reader.cwd, text);
  if (hasTypeScriptExtension(text) && reader.fileExists(file)) {
    const name = path.basename(file);
    if (findLibrary(name) === name)
      return { text, kind: "library", library: name, replacement: file };
    return { text, kind: "file", specifier: specifierOfFile(file), entry: reader.realpath(file) };
  }
  if (text === "" || isPath(text)) throw missingInputError(text, reader);
  const library = text.startsWith("lib.") ? findLibrary(text) : undefined;
  if (library !== undefined) return { text, kind: "library", library };
  const specifier = specifierOfPackage(text);
  if (isBuiltin(text))
    return { text, kind: "package", specifier, entry: nodeTypes(options, reader) };
  const found = packageEntry(text, options, reader);
  const isAlias = options.paths !== undefined && found?.isExternalLibraryImport === false;
  return { text, kind: "package", specifier, entry: found?.resolvedFileName, isAlias };
}

/** TypeScript resolves modules from an importing file, so this invents one in `folder`. */
function importerIn(folder: string): string {
  return path.join(folder, "inputs.ts").replaceAll(path.sep, "/");
}

export function nodeTypes(options: ts.CompilerOptions, reader: FileReader): string | undefined {
  const { resolvedTypeReferenceDirective } = ts.resolveTypeReferenceDirective(
    "node",
    importerIn(reader.cwd),
    options,
    reader,
  );
  return resolvedTypeReferenceDirective?.resolvedFileName;
}

/** An `exports` map may offer a package only to `require`, or only to Node or to browsers. */
function packageEntry(
  specifier: string,
  options: ts.CompilerOptions,
  reader: FileReader,
): ts.ResolvedModuleFull | undefined {
  const anyPlatform = {
    ...options,
    customConditions: [...(options.customConditions ?? []), "node", "browser"],
  };
  for (const attempt of [options, anyPlatform]) {
    for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const) {
      const { resolvedModule } = ts.resolveModuleName(
        specifier,
        importerIn(reader.cwd),
        attempt,
        reader,
        undefined,
        undefined,
        mode,
      );
      if (resolvedModule && hasTypeScriptExtension(resolvedModule.resolvedFileName))
        return resolvedModule;
    }
  }
  return undefined;
}
