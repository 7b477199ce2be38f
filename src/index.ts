import { compile } from "./compile.js";
import { headerFiles } from "./emit/headers.js";
import { protectSources } from "./emit/protect-sources.js";
import { sideFiles } from "./emit/side-files.js";
import { explanationOf } from "./explain/index.js";
import { type Diagnostic, InputError } from "./model/diagnostics.js";
import type { GenerateOptions } from "./model/options.js";
import type { Note, Report } from "./model/report.js";
import type { Explanation, GenerateResult, OutputFile } from "./model/result.js";
import { loadableModules, siblingScripts } from "./read/program/loadable-modules.js";

export { type Diagnostic, formatDiagnostic, type Place } from "./model/diagnostics.js";
export type { Explanation, GenerateOptions, GenerateResult, Note, OutputFile, Report };

/** Compiles declarations into C++ headers. It writes no file, and reports bad input in its result. */
export function generate(options: GenerateOptions): GenerateResult {
  try {
    const { loaded, inputs, units, report, warnings } = compile(options);
    if (options.strict && report.notes.length > 0) {
      return {
        ok: false,
        files: [],
        report,
        diagnostics: [...report.notes.map(strictError), ...warnings],
      };
    }
    const { cwd, filesRead } = loaded;
    const headers = headerFiles(units, inputs, options, cwd);
    const side = sideFiles(options, {
      cwd,
      modules: loadableModules(loaded.inputs),
      headers,
      filesRead,
      report,
    });
    const files = [...headers, ...side.files];
    protectSources(files, [...side.filesRead, ...filesRead.flatMap(siblingScripts)]);
    return { ok: true, files, report, diagnostics: [...warnings, ...side.warnings] };
  } catch (error) {
    const report = { summary: { exact: 0, widened: 0, dropped: 0 }, notes: [] };
    return { ok: false, files: [], report, diagnostics: asInputError(error, options).diagnostics };
  }
}

/** Says how a TypeScript name, such as `Node.cloneNode`, is written in C++. */
export function explain(name: string, options: GenerateOptions): Explanation {
  try {
    const { units, warnings } = compile(options);
    const text = explanationOf(
      name,
      units.map(({ unit }) => unit),
    );
    return { ok: true, text, diagnostics: warnings };
  } catch (error) {
    return { ok: false, text: "", diagnostics: asInputError(error, options).diagnostics };
  }
}

/** No limit on syntax bounds a chain of aliases, bases or imports, and the checker recurses along it. */
function asInputError(error: unknown, { inputs }: GenerateOptions): InputError {
  if (error instanceof InputError) return error;
  if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  return InputError.of(
    `${inputs.join(", ")}: a chain of declarations that refer to one another is too long to follow`,
  );
}

function strictError({ name, status, reason, file, line, column }: Note): Diagnostic {
  return {
    severity: "error",
    message: `${name} is ${status}: ${reason}`,
    place: { file, line, column },
  };
}
