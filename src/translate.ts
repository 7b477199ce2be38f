import { compile } from "./compile.js";
import { printStruct } from "./emit/code-writer.js";
import { headerFiles } from "./emit/headers.js";
import type { GenerateOptions } from "./model/options.js";
import { hasTypeScriptExtension } from "./model/specifiers.js";
import type { Translation } from "./model/translation.js";
import { loadableModules } from "./read/program/loadable-modules.js";

/** From the inputs to the text of the headers. Throws `InputError`. */
export function translate(options: GenerateOptions): Translation {
  const { loaded, inputs, units, report, warnings } = compile(options, printStruct);
  const { cwd, filesRead, reader } = loaded;
  const modules = loadableModules(loaded.inputs, reader);
  return {
    cwd,
    headers: headerFiles(units, inputs, options, cwd),
    report,
    warnings,
    modules,
    filesRead,
    answers: reader.observations.answers,
    isOfLibraries:
      options.tsconfigFile === undefined &&
      loaded.inputs.every(({ kind, text }) => kind === "library" && !hasTypeScriptExtension(text)),
  };
}
