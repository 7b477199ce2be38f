import { isBuiltin } from "node:module";
import type ts from "#typescript";
import { type Diagnostic, InputError } from "../../model/diagnostics.js";
import { type AugmentedModule, modulesAugmentedBy } from "./augmentations.js";
import type { FileReader } from "./file-reader.js";
import { filesOfLibrary } from "./libraries.js";
import type { LocatedInput } from "./locate.js";
import { missingInputError } from "./missing-input.js";

export interface ResolvedInput {
  /** As the user typed it. */
  readonly text: string;
  readonly kind: "library" | "file" | "package";
  /** All files of a library; otherwise the entry file, or the file that declares the ambient module. */
  readonly files: readonly ts.SourceFile[];
  /** What JavaScript imports for a package; the base name of a file. */
  readonly specifier?: string;
  /** Its key in the program's table of modules, if that is not its specifier. */
  readonly key?: string;
  /** It looks like a package, but the `paths` of a tsconfig lead to a file of the project. */
  readonly isAlias?: boolean;
  /** Absent for a global script. */
  readonly moduleSymbol?: ts.Symbol;
  readonly augments?: readonly AugmentedModule[];
}

export function resolveInput(
  input: LocatedInput,
  program: ts.Program,
  reader: FileReader,
): ResolvedInput {
  const { text, kind } = input;
  if (kind === "library") return { text, kind, files: filesOfLibrary(input.library, program) };

  const { specifier, entry } = input;
  const checker = program.getTypeChecker();
  const file = entry === undefined ? undefined : program.getSourceFile(entry);
  const fileSymbol = file && checker.getSymbolAtLocation(file);
  if (kind === "package" && !fileSymbol) {
    const ambient = checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
    const declaringFile = ambient?.declarations?.[0]?.getSourceFile();
    if (declaringFile)
      return { text, kind, files: [declaringFile], specifier, moduleSymbol: ambient };
  }
  if (!file || (kind === "package" && isBuiltin(text))) throw missingInputError(text, reader);
  if (file.text.trim() === "") throw InputError.of(`${text} is empty: it has no declarations`);
  const isAlias = input.kind === "package" && input.isAlias;
  const augments = modulesAugmentedBy(file, checker);
  return { text, kind, files: [file], specifier, isAlias, moduleSymbol: fileSymbol, augments };
}

/** `tsc` accepts a file of only comments, as when all of it is commented out. */
export function emptyInputWarnings(inputs: readonly ResolvedInput[]): Diagnostic[] {
  return inputs
    .filter(({ kind, files }) => kind !== "library" && files.every(isEmpty))
    .map(({ text }) => ({
      severity: "warning",
      message: `${text} has only comments, and no declarations`,
    }));
}

/** A module's name is its C++ namespace and its key at run time. */
export function checkDistinctModules(inputs: readonly ResolvedInput[]): void {
  const modules = inputs.filter((input) => input.moduleSymbol);
  for (const input of modules) {
    const rival = modules.find(
      (other) => other.specifier === input.specifier && other.moduleSymbol !== input.moduleSymbol,
    );
    if (rival) {
      throw InputError.of(
        `${input.text} and ${rival.text} would both be the module "${input.specifier}"; rename one of them`,
      );
    }
  }
}

function isEmpty(file: ts.SourceFile): boolean {
  const parts = [
    file.statements,
    file.referencedFiles,
    file.typeReferenceDirectives,
    file.libReferenceDirectives,
  ];
  return parts.every((part) => part.length === 0);
}
