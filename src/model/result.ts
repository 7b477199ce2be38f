import type { Diagnostic } from "./diagnostics.js";
import type { Report } from "./report.js";

/** Inside typescripten, a header's text is a `Buffer` of UTF-8. */
export interface OutputFile<Text = string> {
  readonly kind: "header" | "imports" | "bundle" | "depfile" | "report";
  /** Absolute. Absent for the header when neither `outputFile` nor `outDir` was given. */
  readonly path?: string;
  readonly text: Text;
}

export interface GenerateResult<Text = string> {
  /** False when a diagnostic is an error; `files` is then empty. */
  readonly ok: boolean;
  /** Nothing is written: the caller decides. */
  readonly files: readonly OutputFile<Text>[];
  readonly report: Report;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Explanation {
  /** False when the inputs are bad, or declare nothing of the name; a diagnostic says which. */
  readonly ok: boolean;
  /** For a person to read. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}
