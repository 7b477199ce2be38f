import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { InputError } from "../../model/diagnostics.js";
import type { FileReader } from "./file-reader.js";
import { unknownLibraryError } from "./libraries.js";
import {
  hasTypeScriptExtension,
  isPath,
  packageNameOf,
  specifierOfPackage,
  typesPackageOf,
} from "../../model/specifiers.js";
import { didYouMean } from "./spelling.js";

/** Says why an input led to no declarations, and what to do about it. */
export function missingInputError(text: string, reader: FileReader): InputError {
  if (text === "") return InputError.of("an input is the empty string");
  const file = path.resolve(reader.cwd, text);
  if (isBuiltin(text)) {
    return InputError.of(
      `found no declarations for Node's module "${text}". Try: npm install --save-dev @types/node`,
    );
  }
  if (reader.directoryExists(file)) {
    return InputError.of(
      `${text} is a folder. Name a declaration file in it, such as ${path.join(text, "index.d.ts")}`,
    );
  }
  if (fs.existsSync(file)) return InputError.of(wrongFileMessage(text, reader));
  if (/^lib\.[^/\\]+$/.test(text)) return unknownLibraryError(text);
  if (isPath(text) || hasTypeScriptExtension(text)) return InputError.of(`${text}: no such file`);
  if (reader.fileExists(`${file}.d.ts`)) {
    return InputError.of(`there is no package "${text}". Did you mean "${text}.d.ts"?`);
  }
  return InputError.of(missingPackageMessage(text, reader));
}

function wrongFileMessage(text: string, reader: FileReader): string {
  if (!reader.fileExists(path.resolve(reader.cwd, text))) return `${text} is not a regular file`;
  if (!/\.[cm]?jsx?$/.test(text)) return `${text} is not a .d.ts, .ts, .d.mts or .d.cts file`;
  const declarations = text.replace(/\.([cm]?)jsx?$/, ".d.$1ts");
  const advice = reader.fileExists(path.resolve(reader.cwd, declarations))
    ? `Did you mean "${declarations}"?`
    : `Write ${declarations}, or make it with: tsc --allowJs --declaration --emitDeclarationOnly ${text}`;
  return `${text} is JavaScript, which declares no types. ${advice}`;
}

function missingPackageMessage(text: string, reader: FileReader): string {
  const name = packageNameOf(text);
  const typesName = typesPackageOf(name);
  const installed = installedPackages(reader);
  if (!installed.includes(name) && !installed.includes(typesName)) {
    const hint = didYouMean(name, [...installed, ...installed.map(specifierOfPackage)]);
    return `there is no file or installed package "${name}".${hint || ` Try: npm install ${name}`}`;
  }
  const hint = installed.includes(typesName) ? "" : `. Try: npm install --save-dev ${typesName}`;
  return text === name
    ? `the package "${name}" has no type declarations${hint}`
    : `the package "${name}" has no type declarations for the subpath "${text}"${hint}`;
}

function installedPackages(reader: FileReader): string[] {
  const list = (folder: string): string[] =>
    reader.directoryExists(folder) ? fs.readdirSync(folder) : [];
  return ancestors(reader.cwd).flatMap((folder) =>
    list(path.join(folder, "node_modules")).flatMap((name) =>
      name.startsWith("@")
        ? list(path.join(folder, "node_modules", name)).map((inner) => `${name}/${inner}`)
        : name,
    ),
  );
}

function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}
