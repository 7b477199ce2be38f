import path from "node:path";
import type { GenerateOptions } from "../model/options.js";
import { hasTypeScriptExtension } from "../model/specifiers.js";
import { UsageError } from "./exit.js";
import { generateWithProgress, printSummary } from "./messages.js";
import { writeFiles, writeStandardOutput } from "./write-files.js";

export async function generateCommand(options: GenerateOptions): Promise<void> {
  checkOutputPaths(options);
  const result = await generateWithProgress(options);
  writeFiles(result.files.flatMap(({ path, text }) => (path === undefined ? [] : { path, text })));
  const unnamed = result.files.find((file) => file.path === undefined);
  if (unnamed) await writeStandardOutput(unnamed.text);
  printSummary(options.outputFile ?? options.outDir ?? "standard output", result);
}

/** Catches `-o shop.d.ts lib.dom` and the like before a source file is lost. */
function checkOutputPaths({
  outputFile,
  importsFile,
  bundleFile,
  depfile,
  reportFile,
  tsconfigFile,
}: GenerateOptions): void {
  const taken = new Set(tsconfigFile === undefined ? [] : [path.resolve(tsconfigFile)]);
  for (const file of [outputFile, importsFile, bundleFile, depfile, reportFile]) {
    if (file === undefined) continue;
    if (hasTypeScriptExtension(file))
      throw new UsageError(`${file} is a TypeScript file, and cannot be an output`);
    if (taken.has(path.resolve(file))) throw new UsageError(`${file} is given for two options`);
    taken.add(path.resolve(file));
  }
}
