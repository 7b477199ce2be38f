import path from "node:path";
import ts from "#typescript";
import type { FileReader } from "./file-reader.js";
import { withCompanions } from "./libraries.js";
import { parseWithinNestingLimit } from "./limits.js";
import type { LocatedInput } from "./locate.js";
import { libraryFolder } from "./place.js";

/**
 * An empty file that only the host has, for a program of nothing but libraries. A library would not do
 * as the root: it would be merged last, and the ES library's header would differ from other runs'.
 */
export const emptyRoot: string = path.join(libraryFolder, "typescripten-root.d.ts");

/**
 * A host that reads through `reader`, and serves the user's copy of a library in place of ours. It
 * parses a file once, however many programs it serves.
 */
export function createHost(
  options: ts.CompilerOptions,
  inputs: readonly LocatedInput[],
  reader: FileReader,
): ts.CompilerHost {
  const replacements = libraryReplacements(inputs, reader);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const parse: ts.CompilerHost["getSourceFile"] = (fileName, parseOptions) => {
    const source = replacements.get(path.resolve(fileName)) ?? path.resolve(fileName);
    const text = source === emptyRoot ? "" : reader.readFile(source);
    if (text === undefined) return undefined;
    return path.dirname(source) === libraryFolder
      ? ts.createSourceFile(fileName, text, parseOptions)
      : parseWithinNestingLimit(fileName, text, parseOptions, reader.cwd);
  };
  return {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: reader.getCurrentDirectory,
    readFile: reader.readFile,
    fileExists: reader.fileExists,
    directoryExists: reader.directoryExists,
    realpath: reader.realpath,
    getDirectories: reader.getDirectories,
    readDirectory: reader.readDirectory,
    // Comments are most of lib.dom, and `documentationOf` needs only their text.
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile(fileName, parseOptions) {
      if (!parsed.has(fileName)) parsed.set(fileName, parse(fileName, parseOptions));
      return parsed.get(fileName);
    },
  };
}

function libraryReplacements(
  inputs: readonly LocatedInput[],
  reader: FileReader,
): Map<string, string> {
  const replacements = new Map<string, string>();
  for (const input of inputs) {
    if (input.kind !== "library" || input.replacement === undefined) continue;
    for (const name of withCompanions(input.library)) {
      const copy = path.join(path.dirname(input.replacement), name);
      if (reader.fileExists(copy)) replacements.set(path.join(libraryFolder, name), copy);
    }
  }
  return replacements;
}
