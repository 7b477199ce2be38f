import { formatDiagnostic, InputError } from "../model/diagnostics.js";
import type { GenerateOptions } from "../model/options.js";
import type { RawResult } from "../result.js";
import { generateCached } from "./cached-generate.js";

const mostWarningsShown = 5;
const mostErrorsShown = 20;

/** `generate`, with its stages shown on a terminal. Throws `InputError` unless it succeeds. */
export async function generateWithProgress(options: GenerateOptions): Promise<RawResult> {
  const result = await withStatusLine((show) =>
    generateCached({ ...options, onProgress: (stage) => show(`${stage}…`) }),
  );
  if (result.ok) return result;
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  const more = {
    severity: "error",
    message: `and ${errors.length - mostErrorsShown} more`,
  } as const;
  throw new InputError(
    errors.length > mostErrorsShown ? [...errors.slice(0, mostErrorsShown), more] : errors,
  );
}

async function withStatusLine<T>(work: (show: (text: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(() => {});
  const show = (text: string): void => {
    stderr.cursorTo(0);
    stderr.clearLine(0);
    stderr.write(text);
  };
  try {
    return await work(show);
  } finally {
    show("");
  }
}

export function printSummary(destination: string, { diagnostics, report }: RawResult): void {
  for (const warning of diagnostics.slice(0, mostWarningsShown))
    console.error(formatDiagnostic(warning));
  const { exact, widened, dropped } = report.summary;
  const hidden = diagnostics.length - mostWarningsShown;
  const more = hidden > 0 ? `; ${hidden} more ${hidden === 1 ? "warning" : "warnings"}` : "";
  console.error(`${destination}: ${exact} exact, ${widened} widened, ${dropped} dropped${more}`);
}
