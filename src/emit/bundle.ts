import { builtinModules, createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type * as Esbuild from "esbuild";
import type { Diagnostic } from "../model/diagnostics.js";
import type { LoadableModule } from "../model/loadable-module.js";
import { javaScriptString } from "./escape.js";
import { importsModuleText } from "./imports.js";
import { renderTemplate } from "./templates.js";

export interface Bundle {
  readonly text: string;
  readonly filesRead: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const entryName = "<inputs>";

/** The modules' own code, for browsers. It is run only when the imports file asks for it. */
export function bundleModules(modules: readonly LoadableModule[], cwd: string): Bundle {
  const wanted = modules.filter(
    ({ specifier, file }) => file !== undefined || !isBuiltin(specifier),
  );
  if (wanted.length === 0) return { text: "", filesRead: [], warnings: [] };
  const specifiers = wanted.map(({ specifier }) => javaScriptString(specifier)).join(", ");
  try {
    const { outputFiles, metafile } = runEsbuild(importsModuleText(wanted, cwd), cwd);
    const sources = Object.keys(metafile.inputs).filter((file) => !/^(<|\(disabled\):)/.test(file));
    return {
      text: renderTemplate("bundle.js", { specifiers, code: outputFiles[0]?.text }),
      filesRead: sources.map((file) => path.resolve(cwd, file)),
      warnings: [],
    };
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    if (!errors?.[0]) throw error;
    // With only its declarations installed, a module is expected to come from a script tag.
    const installed = wanted.filter(
      ({ specifier }) => !errors.some((message) => isMissing(specifier, message)),
    );
    if (installed.length < wanted.length) return bundleModules(installed, cwd);
    return failedBundle(specifiers, errors[0], cwd);
  }
}

function runEsbuild(
  entry: string,
  cwd: string,
): Esbuild.BuildResult<{ write: false; metafile: true }> {
  // Loaded here, since most runs make no bundle.
  const esbuild = createRequire(import.meta.url)("esbuild") as typeof Esbuild;
  return esbuild.buildSync({
    stdin: { contents: entry, resolveDir: cwd, sourcefile: entryName },
    absWorkingDir: cwd,
    bundle: true,
    minify: true,
    keepNames: true,
    format: "iife",
    globalName: "typescriptenBundle",
    platform: "browser",
    define: { global: "globalThis" },
    external: ["node:*", ...builtinModules.filter((name) => !isInstalled(name, cwd))],
    loader: { ".css": "empty" },
    ignoreAnnotations: true,
    logLevel: "silent",
    write: false,
    metafile: true,
  });
}

/** Packages such as `events` and `buffer` stand in for Node's modules in browsers. */
function isInstalled(name: string, cwd: string): boolean {
  try {
    return Boolean(createRequire(path.join(cwd, entryName)).resolve(`${name}/`));
  } catch {
    return false;
  }
}

function isMissing(specifier: string, { text, location }: Esbuild.Message): boolean {
  return location?.file === entryName && text === `Could not resolve ${JSON.stringify(specifier)}`;
}

/** Only a warning, since the program may be meant for Node, which does not use the bundle. */
function failedBundle(
  specifiers: string,
  { text, location }: Esbuild.Message,
  cwd: string,
): Bundle {
  const message = `the modules cannot be bundled for browsers: ${text}`;
  const place = location
    ? { file: location.file, line: location.line, column: location.column + 1 }
    : undefined;
  return {
    text: renderTemplate("bundle.js", { specifiers, failure: javaScriptString(message) }),
    filesRead: place && place.file !== entryName ? [path.resolve(cwd, place.file)] : [],
    warnings: [{ severity: "warning", message, place }],
  };
}
