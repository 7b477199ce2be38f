import { analyse } from "./compile.js";
import { printStruct } from "./emit/code-writer.js";
import { headerFiles } from "./emit/headers.js";
import { lowerModel } from "./lower/index.js";
import type { Model } from "./model/declarations.js";
import type { GenerateOptions } from "./model/options.js";
import { hasTypeScriptExtension } from "./model/specifiers.js";
import type { Translation } from "./model/translation.js";
import { loadableModules } from "./read/program/loadable-modules.js";

/**
 * From the inputs to the text of the headers. `onProgramDropped` is called once TypeScript's program,
 * which is most of the heap, is garbage. Throws `InputError`.
 */
export function translate(options: GenerateOptions, onProgramDropped?: () => void): Translation {
  const { model, ...facts } = withoutProgram(options);
  onProgramDropped?.();
  const units = lowerModel(model, printStruct);
  return { ...facts, headers: headerFiles(units, model.inputs, options, facts.cwd) };
}

function withoutProgram(options: GenerateOptions): Omit<Translation, "headers"> & { model: Model } {
  const { loaded, model, report, warnings } = analyse(options);
  const { cwd, filesRead, reader } = loaded;
  const modules = loadableModules(loaded.inputs, reader);
  return {
    model,
    cwd,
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
