import fs from "node:fs";
import path from "node:path";
import ts from "#typescript";
import { InputError } from "../../model/diagnostics.js";
import { libraryFolder } from "./place.js";
import { didYouMean } from "./spelling.js";

const isWholeEcmaScript = (library: string): boolean => /^lib\.es(\d+|next)\.d\.ts$/.test(library);
const isDom = (library: string): boolean => library.startsWith("lib.dom.");
const dom = "lib.dom.d.ts";
const webWorker = "lib.webworker.d.ts";

/** The file name of TypeScript's own library, for `es6`, `lib.es2015` or `lib.es2015.d.ts`. */
export function findLibrary(name: string): string | undefined {
  const bare = name.replace(/^lib\./i, "").replace(/\.d\.ts$/i, "");
  return ts.convertCompilerOptionsFromJson({ lib: [bare] }, "").options.lib?.[0];
}

export function unknownLibraryError(name: string): InputError {
  const known = fs
    .readdirSync(libraryFolder)
    .flatMap((file) => /^lib\.(.+)\.d\.ts$/.exec(file)?.[1] ?? []);
  const spellings = name.startsWith("lib.") ? known.map((library) => `lib.${library}`) : known;
  const hint = didYouMean(name.replace(/\.d\.ts$/, ""), spellings);
  return InputError.of(`TypeScript has no library "${name}".${hint}`);
}

/** Older copies of lib.dom and lib.webworker keep their iterators in files of their own. */
export function withCompanions(library: string): string[] {
  if (library !== dom && library !== webWorker) return [library];
  return ["", ".iterable", ".asynciterable"].map((part) =>
    library.replace(".d.ts", `${part}.d.ts`),
  );
}

/** The libraries to load: the inputs, and those asked for or else the defaults of `tsc`. */
export function chooseLibraries(
  inputs: readonly string[],
  asked: readonly string[] | undefined,
  options: ts.CompilerOptions,
): string[] {
  const wantsWorker = inputs.includes(webWorker);
  if (wantsWorker && inputs.includes(dom)) {
    throw InputError.of(
      "lib.dom and lib.webworker declare the same names differently; generate them for separate programs",
    );
  }
  const others = (asked?.map(requireLibrary) ?? options.lib ?? [dom]).filter(
    (library) => library !== "lib.scripthost.d.ts" && !(wantsWorker && isDom(library)),
  );
  const chosen = [...others, ...inputs];
  if (!chosen.some(isWholeEcmaScript)) chosen.unshift(defaultEcmaScript(options));
  return [...new Set(chosen.flatMap(withCompanions))];
}

/** The files that make up a library. `lib.es2020` itself holds only references to them. */
export function filesOfLibrary(library: string, program: ts.Program): ts.SourceFile[] {
  const names = new Set(withCompanions(library));
  const files: ts.SourceFile[] = [];
  for (const name of names) {
    const file = program.getSourceFile(path.join(libraryFolder, name));
    if (!file) continue;
    files.push(file);
    if (!isWholeEcmaScript(name)) continue;
    for (const reference of file.libReferenceDirectives)
      names.add(requireLibrary(reference.fileName));
  }
  return files;
}

function requireLibrary(name: string): string {
  const library = findLibrary(name);
  if (library === undefined) throw unknownLibraryError(name);
  return library;
}

function defaultEcmaScript(options: ts.CompilerOptions): string {
  return findLibrary(ts.getDefaultLibFileName(options).replace(".full", "")) ?? "lib.es5.d.ts";
}
