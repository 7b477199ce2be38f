import ts from "#typescript";
import { type Diagnostic, InputError } from "../../model/diagnostics.js";
import { placeAt } from "./place.js";

/** Later syntax errors mostly follow from the first ones. */
const mostErrorsShown = 10;

export function convertDiagnostic(
  diagnostic: ts.Diagnostic,
  severity: Diagnostic["severity"],
  cwd: string,
): Diagnostic {
  const { file, start, messageText } = diagnostic;
  return {
    severity,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    place: file && placeAt(file, start ?? 0, cwd),
  };
}

export function throwIfAny(errors: readonly ts.Diagnostic[], cwd: string): void {
  if (errors.length === 0) return;
  throw new InputError(
    errors.slice(0, mostErrorsShown).map((error) => convertDiagnostic(error, "error", cwd)),
  );
}
