import { compile } from "./compile.js";
import { explanationOf } from "./explain/index.js";
import type { GenerateOptions } from "./model/options.js";
import type { Note, Report } from "./model/report.js";
import type { Explanation, GenerateResult, OutputFile } from "./model/result.js";
import { asInputError, resultOf, withStrings } from "./result.js";
import { translate } from "./translate.js";

export { type Diagnostic, formatDiagnostic, type Place } from "./model/diagnostics.js";
export type { Explanation, GenerateOptions, GenerateResult, Note, OutputFile, Report };

/** Compiles declarations into C++ headers. It writes no file, and reports bad input in its result. */
export function generate(options: GenerateOptions): GenerateResult {
  return withStrings(resultOf(options, () => translate(options)));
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
