/** The last steps of a run, which need no TypeScript. */
import fs from "node:fs";
import { protectSources } from "./emit/protect-sources.js";
import { sideFiles } from "./emit/side-files.js";
import { type Diagnostic, InputError } from "./model/diagnostics.js";
import type { GenerateOptions } from "./model/options.js";
import type { Note } from "./model/report.js";
import type { GenerateResult } from "./model/result.js";
import { siblingScripts } from "./model/specifiers.js";
import type { Translation } from "./model/translation.js";

/** As it goes to the disk, with the headers still in UTF-8. */
export type RawResult = GenerateResult<string | Buffer>;

/** Adds the side files to what `translate` gives, and turns bad input into diagnostics. */
export function resultOf(options: GenerateOptions, translate: () => Translation): RawResult {
  try {
    const translation = translate();
    const { headers, report, warnings, filesRead } = translation;
    if (options.strict && report.notes.length > 0) {
      return {
        ok: false,
        files: [],
        report,
        diagnostics: [...report.notes.map(strictError), ...warnings],
      };
    }
    const side = sideFiles(options, translation);
    const files = [...headers, ...side.files];
    const scripts = filesRead.flatMap(siblingScripts).filter((file) => fs.existsSync(file));
    protectSources(files, [...side.filesRead, ...scripts]);
    return { ok: true, files, report, diagnostics: [...warnings, ...side.warnings] };
  } catch (error) {
    const report = { summary: { exact: 0, widened: 0, dropped: 0 }, notes: [] };
    return { ok: false, files: [], report, diagnostics: asInputError(error, options).diagnostics };
  }
}

export function withStrings(result: RawResult): GenerateResult {
  return {
    ...result,
    files: result.files.map((file) => ({ ...file, text: file.text.toString() })),
  };
}

/** No limit on syntax bounds a chain of aliases, bases or imports, and the checker recurses along it. */
export function asInputError(error: unknown, { inputs }: GenerateOptions): InputError {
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
