import path from "node:path";
import type { Diagnostic } from "../model/diagnostics.js";
import type { LoadableModule } from "../model/loadable-module.js";
import type { GenerateOptions } from "../model/options.js";
import type { Report } from "../model/report.js";
import type { OutputFile } from "../model/result.js";
import { bundleModules } from "./bundle.js";
import { depfileText, makefileRuleText } from "./depfile.js";
import { importsText } from "./imports.js";

export interface Run {
  readonly cwd: string;
  /** From `loadableModules`. */
  readonly modules: readonly LoadableModule[];
  readonly headers: readonly OutputFile<unknown>[];
  readonly filesRead: readonly string[];
  readonly report: Report;
}

/** The imports file, the bundle, the depfile and the report, as far as they were asked for. */
export function sideFiles(
  options: GenerateOptions,
  { cwd, modules, headers, filesRead, report }: Run,
): { files: OutputFile[]; filesRead: readonly string[]; warnings: readonly Diagnostic[] } {
  const files: OutputFile[] = [];
  if (options.importsFile !== undefined) {
    const file = path.resolve(cwd, options.importsFile);
    files.push({ kind: "imports", path: file, text: importsText(modules, file, cwd) });
  }
  const bundle = bundleModules(
    options.bundleFile === undefined ? [] : modules,
    cwd,
    options.tsconfigFile,
  );
  if (options.bundleFile !== undefined) {
    files.push({ kind: "bundle", path: path.resolve(cwd, options.bundleFile), text: bundle.text });
  }
  const allRead = [...filesRead, ...bundle.filesRead];
  if (options.depfile !== undefined) {
    const text =
      options.depfileTarget === undefined
        ? makefileRuleText(targetsOf([...headers, ...files], options, cwd), allRead, cwd)
        : depfileText([options.depfileTarget], allRead);
    files.push({ kind: "depfile", path: path.resolve(cwd, options.depfile), text });
  }
  if (options.reportFile !== undefined) {
    const text = `${JSON.stringify(report, undefined, 2)}\n`;
    files.push({ kind: "report", path: path.resolve(cwd, options.reportFile), text });
  }
  return { files, filesRead: allRead, warnings: bundle.warnings };
}

/** Make matches a target by its text, so an output that was given as a relative path stays one. */
function targetsOf(
  files: readonly OutputFile<unknown>[],
  options: GenerateOptions,
  cwd: string,
): string[] {
  const { outputFile, outDir, importsFile, bundleFile } = options;
  const given = [outputFile, importsFile, bundleFile].flatMap((each) => each ?? []);
  return files
    .flatMap((file) => file.path ?? [])
    .map(
      (file) =>
        given.find((each) => path.resolve(cwd, each) === file) ??
        path.join(outDir ?? "", path.relative(path.resolve(cwd, outDir ?? ""), file)),
    );
}
