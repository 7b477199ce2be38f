import path from "node:path";
import ts from "#typescript";
import { type Diagnostic, InputError } from "../../model/diagnostics.js";
import { hasTypeScriptExtension } from "../../model/specifiers.js";
import { convertDiagnostic, throwIfAny } from "./diagnostics.js";
import type { FileReader } from "./file-reader.js";

export interface Configuration {
  readonly options: ts.CompilerOptions;
  /** The files that the tsconfig lists, from the current folder, if they were asked for. */
  readonly files: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** The options that the C++ types depend on. A tsconfig cannot change them. */
const fixed: ts.CompilerOptions = {
  strictNullChecks: true,
  exactOptionalPropertyTypes: false,
  allowJs: false,
  checkJs: false,
  noLib: false,
  noResolve: false,
  libReplacement: false,
  traceResolution: false,
  skipLibCheck: true,
  noEmit: true,
};

/** "The 'files' list is empty" and "No inputs were found", which matter only with no other inputs. */
const ignoredCodes: ReadonlySet<number> = new Set([18002, 18003]);
/** "Unknown compiler option": the tsconfig may be meant for another version of TypeScript. */
const warningCodes: ReadonlySet<number> = new Set([5023, 5025]);

export function readConfiguration(
  tsconfigFile: string | undefined,
  reader: FileReader,
  listsFiles: boolean,
): Configuration {
  if (tsconfigFile === undefined) {
    return {
      options: { module: ts.ModuleKind.Preserve, ...fixed },
      files: [],
      warnings: [],
    };
  }
  const parsed = parseTsconfig(tsconfigFile, reader, listsFiles);
  const problems = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => listsFiles || !ignoredCodes.has(code));
  throwIfAny(
    problems.filter(({ code }) => !warningCodes.has(code)),
    reader.cwd,
  );
  return {
    options: { ...parsed.options, ...fixed },
    files: (listsFiles ? parsed.fileNames : [])
      .filter(hasTypeScriptExtension)
      .map((file) => path.relative(reader.cwd, file)),
    warnings: problems.map((problem) => convertDiagnostic(problem, "warning", reader.cwd)),
  };
}

function parseTsconfig(
  tsconfigFile: string,
  reader: FileReader,
  listsFiles: boolean,
): ts.ParsedCommandLine {
  const file = path.resolve(reader.cwd, tsconfigFile).replaceAll(path.sep, "/");
  const text = reader.readFile(file);
  if (text === undefined) {
    const problem = reader.directoryExists(file) ? "is a folder, not a file" : "does not exist";
    throw InputError.of(`the tsconfig ${tsconfigFile} ${problem}`);
  }
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: reader.fileExists,
    readFile: reader.readFile,
    realpath: reader.realpath,
    readDirectory: (...query) => (listsFiles ? reader.readDirectory(...query) : []),
  };
  return ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(file, text),
    host,
    path.dirname(file),
    undefined,
    file,
  );
}
