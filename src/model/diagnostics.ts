/** A position in an input. `file` is relative to the working folder; line and column start at 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly place?: Place;
}

/** Bad input. `generate` turns it into diagnostics and writes nothing. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
  }

  static of(message: string, place?: Place): InputError {
    return new InputError([{ severity: "error", message, place }]);
  }
}

export function formatDiagnostic({ severity, message, place }: Diagnostic): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  return `${where}${severity}: ${message}`;
}
