import { builtinModules, createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type * as Esbuild from "esbuild";
import type { Diagnostic } from "../model/diagnostics.js";
import type { LoadableModule } from "../model/loadable-module.js";
import { assetLoaders, embedAssets, metaName } from "./bundle-assets.js";
import { javaScriptString } from "./escape.js";
import { importsModuleText } from "./imports.js";
import { renderTemplate } from "./templates.js";

export interface Bundle {
  readonly text: string;
  readonly filesRead: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const entryName = "<inputs>";

/** Loaded on first use, since most runs make no bundle. */
function esbuild(): typeof Esbuild {
  return createRequire(import.meta.url)("esbuild") as typeof Esbuild;
}

interface Job {
  readonly modules: readonly LoadableModule[];
  readonly cwd: string;
  readonly tsconfig: string | undefined;
  /** A module has top-level `await`. */
  readonly isAsync?: boolean;
  /** Why the style sheets are left out. */
  readonly styleFailure?: Esbuild.Message;
}

/** The modules' own code, for browsers. It is run only when the imports file asks for it. */
export function bundleModules(
  modules: readonly LoadableModule[],
  cwd: string,
  tsconfig?: string,
): Bundle {
  const wanted = modules.filter(
    ({ specifier, file }) => file !== undefined || !isBuiltin(specifier),
  );
  return attemptBundle({ modules: wanted, cwd, tsconfig });
}

/** Each kind of failure that has a remedy is followed by another attempt. */
function attemptBundle(job: Job): Bundle {
  const { modules } = job;
  if (modules.length === 0) return { text: "", filesRead: [], warnings: [] };
  try {
    return finishBundle(runEsbuild(job), job);
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    if (!errors?.[0]) throw error;
    // With only its declarations installed, a module is expected to come from a script tag.
    const installed = modules.filter(
      ({ specifier }) => !errors.some((message) => isMissing(specifier, message)),
    );
    if (installed.length < modules.length) return attemptBundle({ ...job, modules: installed });
    if (!job.isAsync && errors.some(({ text }) => text.startsWith("Top-level await"))) {
      return attemptBundle({ ...job, isAsync: true });
    }
    const styleFailure = errors.find(({ location }) => location?.file.endsWith(".css"));
    if (styleFailure && !job.styleFailure) return attemptBundle({ ...job, styleFailure });
    return failedBundle(job, errors[0]);
  }
}

type Built = Esbuild.BuildResult<{ write: false; metafile: true }>;

function runEsbuild({ modules, cwd, tsconfig, isAsync, styleFailure }: Job): Built {
  const entry = importsModuleText(modules, cwd, "typescriptenLoaded");
  return esbuild().buildSync({
    stdin: { contents: entry, resolveDir: cwd, sourcefile: entryName },
    absWorkingDir: cwd,
    tsconfig,
    bundle: true,
    keepNames: true,
    format: isAsync ? "esm" : "iife",
    platform: "browser",
    // esbuild sets NODE_ENV by whether it minifies, which here is a later step.
    define: {
      global: "globalThis",
      "import.meta": metaName,
      "process.env.NODE_ENV": '"production"',
    },
    external: ["node:*", ...builtinModules.filter((name) => !isInstalled(name, cwd))],
    loader: { ...assetLoaders, ...(styleFailure && { ".css": "empty" }) },
    ignoreAnnotations: true,
    logLevel: "silent",
    logOverride: { "import-is-undefined": "warning" },
    outfile: "bundle.js",
    write: false,
    metafile: true,
  });
}

function finishBundle({ outputFiles, metafile, warnings }: Built, job: Job): Bundle {
  const { cwd, isAsync, styleFailure } = job;
  const wasmImport = warnings.find(({ text }) => /always be undefined.*\.wasm"/.test(text));
  if (wasmImport) {
    return failedBundle(job, {
      ...wasmImport,
      text: "a .wasm file is imported as a module, and only its URL can be",
    });
  }
  const external = metafile.outputs["bundle.js"]?.imports.find(
    ({ kind }) => kind === "import-statement",
  );
  if (isAsync && external) {
    return failedBundle(job, { text: `${external.path} is a module of Node`, location: null });
  }

  const output = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  const sources = Object.keys(metafile.inputs).filter(
    (file) => !/^(<|\(disabled\):|data:)/.test(file),
  );
  const { code, assets } = embedAssets(output(".js"), sources, cwd);
  const style = minified(output(".css"), "css");
  const text = renderTemplate("bundle.js", {
    keys: keysOf(job),
    isAsync,
    code: minified(code, "js"),
    style: style && javaScriptString(style),
  });
  return {
    text,
    filesRead: [
      ...sources.map((file) => path.resolve(cwd, file.replace(/[?#][^/]*$/, ""))),
      ...assets,
    ],
    warnings: styleFailure ? [warning("the bundle leaves out the style sheets", styleFailure)] : [],
  };
}

function minified(code: string, loader: "js" | "css"): string {
  return code && esbuild().transformSync(code, { loader, minify: true, logLevel: "silent" }).code;
}

function keysOf({ modules }: Job): string {
  return modules.map(({ key }) => javaScriptString(key)).join(", ");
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

type Problem = Pick<Esbuild.Message, "text" | "location">;

function warning(summary: string, { text, location }: Problem): Diagnostic {
  const place = location
    ? { file: location.file, line: location.line, column: location.column + 1 }
    : undefined;
  return { severity: "warning", message: `${summary}: ${text}`, place };
}

/** Only a warning, since the program may be meant for Node, which does not use the bundle. */
function failedBundle(job: Job, problem: Problem): Bundle {
  const failure = warning("the modules cannot be bundled for browsers", problem);
  const { message, place } = failure;
  return {
    text: renderTemplate("bundle.js", { keys: keysOf(job), failure: javaScriptString(message) }),
    filesRead: place && place.file !== entryName ? [path.resolve(job.cwd, place.file)] : [],
    warnings: [failure],
  };
}
