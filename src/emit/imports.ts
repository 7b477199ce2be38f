import path from "node:path";
import type { LoadableModule } from "../model/loadable-module.js";
import { javaScriptString } from "./escape.js";
import { renderTemplate } from "./templates.js";

/**
 * The text of `importsFile`: an ES module for a bundler if it is a `.mjs`, else a script for
 * `--pre-js`. `importsFile` and `cwd` are absolute.
 */
export function importsText(
  modules: readonly LoadableModule[],
  importsFile: string,
  cwd: string,
): string {
  const folder = path.dirname(importsFile);
  if (importsFile.endsWith(".mjs")) return importsModuleText(modules, folder);
  return renderTemplate("imports.js", {
    projectFolder: javaScriptString(relativeRequest(folder, cwd)),
    modules: moduleViews(modules, cwd),
  });
}

/**
 * An ES module, to stand in `folder`. The table of modules is its default export, or else it calls
 * the function `receiver` with the table.
 */
export function importsModuleText(
  modules: readonly LoadableModule[],
  folder: string,
  receiver?: string,
): string {
  return renderTemplate("imports.mjs", { modules: moduleViews(modules, folder), receiver });
}

function moduleViews(modules: readonly LoadableModule[], folder: string): object[] {
  return modules.map(({ key, specifier, file, sideEffectOnly }, index) => ({
    index,
    key: javaScriptString(key),
    specifier: javaScriptString(specifier),
    request: javaScriptString(file === undefined ? specifier : relativeRequest(folder, file)),
    sideEffectOnly: sideEffectOnly ?? false,
  }));
}

function relativeRequest(folder: string, file: string): string {
  const relative = path.relative(folder, file).replaceAll(path.sep, "/");
  return /^\.\.(\/|$)/.test(relative) || path.isAbsolute(relative) ? relative : `./${relative}`;
}
