/** Which unit a file belongs to. */
import path from "node:path";
import ts from "#typescript";
import { groupBy } from "../../model/collections.js";
import type { Unit } from "../../model/declarations.js";
import { packageNameOf, specifierOfFile, specifierOfPackage } from "../../model/specifiers.js";
import type { FileReader } from "../program/file-reader.js";
import type { LoadedProgram } from "../program/load.js";
import type { ResolvedInput } from "../program/resolved-input.js";

export type Identity = Pick<Unit, "kind" | "name">;

export function identifyFiles({
  program,
  inputs,
  reader,
}: LoadedProgram): Map<ts.SourceFile, Identity> {
  const byFile = new Map<ts.SourceFile, Identity>();
  const libraries = new Set(
    inputs.flatMap((input) => (input.kind === "library" ? input.files : [])),
  );
  const linkedPackages = inputs.flatMap((input) => linkedPackageOf(input, reader));
  const local: ts.SourceFile[] = [];
  for (const file of program.getSourceFiles()) {
    const packageName =
      installedPackageOf(file.fileName) ??
      linkedPackages.find(({ folder }) => file.fileName.startsWith(folder))?.name;
    if (libraries.has(file) || program.isSourceFileDefaultLibrary(file)) {
      byFile.set(file, libraryOf(file));
    } else if (packageName !== undefined) {
      byFile.set(file, { kind: "package", name: packageName });
    } else {
      local.push(file);
    }
  }
  for (const [file, name] of distinctNames(local)) byFile.set(file, { kind: "file", name });
  return byFile;
}

function libraryOf(file: ts.SourceFile): Identity {
  const host = /^lib\.(dom|webworker|scripthost)\b/.exec(path.basename(file.fileName));
  return host ? { kind: "library", name: host[0] } : { kind: "es", name: "lib.es" };
}

function installedPackageOf(fileName: string): string | undefined {
  const inside = /.*\/node_modules\/(.+\/.+)/.exec(fileName)?.[1];
  return inside && specifierOfPackage(packageNameOf(inside));
}

/** An input package that a symbolic link took out of `node_modules`. */
function linkedPackageOf(
  input: ResolvedInput,
  reader: FileReader,
): { folder: string; name: string }[] {
  const entry = input.files[0]?.fileName;
  if (input.kind !== "package" || !entry || !input.specifier) return [];
  const name = packageNameOf(input.specifier);
  const isItsManifest = (file: string): boolean =>
    reader.readManifest(file)?.includes(JSON.stringify(name)) ?? false;
  const manifest = ts.findConfigFile(path.posix.dirname(entry), isItsManifest, "package.json");
  return manifest && !installedPackageOf(entry)
    ? [{ folder: `${path.posix.dirname(manifest)}/`, name }]
    : [];
}

/** Names each file by its base name, with as many parent folders as make that unique. */
function distinctNames(files: readonly ts.SourceFile[], folders = 0): [ts.SourceFile, string][] {
  const groups = groupBy(files, (file) => {
    const parts = file.fileName.split("/");
    const base = folders < parts.length ? specifierOfFile(file.fileName) : parts.at(-1);
    return [...parts.slice(-1 - folders, -1), base].join("/");
  });
  return [...groups].flatMap(([name, group]) =>
    group.length > 1
      ? distinctNames(group, folders + 1)
      : group.map((file): [ts.SourceFile, string] => [file, name]),
  );
}
