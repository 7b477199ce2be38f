import { isBuiltin } from "node:module";
import ts from "#typescript";
import { type Diagnostic, InputError } from "../../model/diagnostics.js";
import type { GenerateOptions } from "../../model/options.js";
import { readConfiguration } from "./compiler-options.js";
import { throwIfAny } from "./diagnostics.js";
import { FileReader } from "./file-reader.js";
import { createHost, emptyRoot } from "./host.js";
import { chooseLibraries } from "./libraries.js";
import { type LocatedInput, locateInput, nodeTypes } from "./locate.js";
import { declaresGlobal, undeclaredNamesIn } from "./node-types.js";
import {
  checkDistinctModules,
  emptyInputWarnings,
  type ResolvedInput,
  resolveInput,
} from "./resolved-input.js";
import { UnresolvedReferences } from "./unresolved.js";

export type { ResolvedInput };

export interface LoadedProgram {
  readonly program: ts.Program;
  readonly inputs: readonly ResolvedInput[];
  /** Absolute, with symbolic links resolved. */
  readonly cwd: string;
  readonly reader: FileReader;
  /** Every file whose change can change the output. Absolute and sorted. */
  readonly filesRead: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** Finds, parses and binds the inputs, with no type check. Throws `InputError`. */
export function loadProgram(options: GenerateOptions): LoadedProgram {
  const reader = new FileReader(options.cwd ?? process.cwd());
  const configuration = readConfiguration(
    options.tsconfigFile,
    reader,
    options.inputs.length === 0,
  );
  const texts = [...options.inputs, ...configuration.files];
  if (texts.length === 0) throw InputError.of("there are no inputs");
  const located = [...new Set(texts)].map((text) =>
    locateInput(text, configuration.options, reader),
  );

  const inputLibraries = located.flatMap((input) =>
    input.kind === "library" ? input.library : [],
  );
  const lib = chooseLibraries(inputLibraries, options.lib, configuration.options);
  const compilerOptions = { ...configuration.options, lib };
  const { program, unresolved } = parseWithAssumedTypes(located, compilerOptions, reader);

  const keys = new Map<string | undefined, string>(Object.entries(options.moduleKeys ?? {}));
  const inputs = located
    .map((input) => resolveInput(input, program, reader))
    .map((input) => ({ ...input, key: keys.get(input.specifier) }));
  checkDistinctModules(inputs);
  const warnings = [
    ...configuration.warnings,
    ...unresolved.warnings(program),
    ...emptyInputWarnings(inputs),
  ];
  return { program, inputs, cwd: reader.cwd, reader, filesRead: reader.filesRead, warnings };
}

interface Parsed {
  readonly program: ts.Program;
  readonly unresolved: UnresolvedReferences;
}

/** Adds `@types/node` if it is installed and resolves something, unless a tsconfig lists `types`. */
function parseWithAssumedTypes(
  inputs: readonly LocatedInput[],
  options: ts.CompilerOptions,
  reader: FileReader,
): Parsed {
  const host = createHost(options, inputs, reader);
  const plain = parse(inputs, { types: [], ...options }, host);
  if (options.types) return plain;
  const needsModules = plain.unresolved.imports(plain.program).some(({ text }) => isBuiltin(text));
  const names = needsModules ? [] : undeclaredNamesIn(plain.program);
  const entry = needsModules || names.length > 0 ? nodeTypes(options, reader) : undefined;
  if (entry === undefined || plain.program.getSourceFile(entry)) return plain;
  const withNode = parse(inputs, { ...options, types: [] }, host, [entry]);
  const helps = needsModules || names.some((name) => declaresGlobal(withNode.program, name));
  return helps ? withNode : plain;
}

function parse(
  inputs: readonly LocatedInput[],
  options: ts.CompilerOptions,
  sharedHost: ts.CompilerHost,
  otherRoots: readonly string[] = [],
): Parsed {
  const host = { ...sharedHost };
  const unresolved = new UnresolvedReferences(host, options);
  const entries = inputs.flatMap((input) => (input.kind === "library" ? [] : (input.entry ?? [])));
  // With no root file, TypeScript loads no library either.
  const roots = entries.length > 0 ? entries : [emptyRoot];
  const program = ts.createProgram({ rootNames: [...roots, ...otherRoots], options, host });
  throwIfAny(program.getSyntacticDiagnostics(), host.getCurrentDirectory());
  return { program, unresolved };
}
