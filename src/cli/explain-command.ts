import { explain } from "../index.js";
import { InputError } from "../model/diagnostics.js";
import type { GenerateOptions } from "../model/options.js";
import { writeStandardOutput } from "./write-files.js";

export async function explainCommand(name: string, options: GenerateOptions): Promise<void> {
  const { ok, text, diagnostics } = explain(name, options);
  if (!ok) throw new InputError(diagnostics);
  await writeStandardOutput(text);
}
