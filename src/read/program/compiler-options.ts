import path from "node:path";
import ts from "#typescript";
import { type Diagnostic, InputError } from "../../model/diagnostics.js";
import { convertDiagnostic, throwIfAny } from "./diagnostics.js";
import type { FileReader } from "./file-reader.js";

export interface Configuration {
  readonly options: ts.CompilerOptions;
  readonly warnings: readonly Diagnostic[];
}

const defaults: ts.CompilerOptions = { types: [] };

/** What the C++ types rest on, whatever a tsconfig says. */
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

/** "The 'files' list is empty" and "No inputs were found": the inputs come from the caller. */
const ignoredCodes: ReadonlySet<number> = new Set([18002, 18003]);
/** "Unknown compiler option": the tsconfig may be meant for another version of TypeScript. */
const warningCodes: ReadonlySet<number> = new Set([5023, 5025]);

export function readConfiguration(
  tsconfigFile: string | undefined,
  reader: FileReader,
): Configuration {
  if (tsconfigFile === undefined) {
    return { options: { ...defaults, module: ts.ModuleKind.Preserve, ...fixed }, warnings: [] };
  }
  const parsed = parseTsconfig(tsconfigFile, reader);
  const problems = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !ignoredCodes.has(code));
  throwIfAny(
    problems.filter(({ code }) => !warningCodes.has(code)),
    reader.cwd,
  );
  return {
    options: { ...defaults, ...parsed.options, ...fixed },
    warnings: problems.map((problem) => convertDiagnostic(problem, "warning", reader.cwd)),
  };
}

function parseTsconfig(tsconfigFile: string, reader: FileReader): ts.ParsedCommandLine {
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
    readDirectory: () => [],
  };
  return ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(file, text),
    host,
    path.dirname(file),
    undefined,
    file,
  );
}
