import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { renderTemplate } from "../emit/templates.js";
import { cmakeFolder } from "../installation.js";
import { InputError } from "../model/diagnostics.js";
import {
  hasTypeScriptExtension,
  isPath,
  packageNameOf,
  specifierOfPackage,
  typesPackageOf,
} from "../model/specifiers.js";
import { loadProgram } from "../read/program/load.js";
import { writeFiles } from "./write-files.js";

/** Writes a project: a page if `lib.dom` is an input, else a Node program. Gives the next steps. */
export function init(folder: string, inputs: readonly string[]): string {
  const packages = inputs.filter(isPackage);
  const others = inputs.filter((input) => !isPackage(input));
  // Packages are installed later, but anything else that is wrong can be told now.
  if (others.length > 0) loadProgram({ inputs: others });

  const isPage = inputs.some((input) => /^lib\.dom(\.d\.ts)?$/.test(path.basename(input)));
  const view = {
    isPage,
    folder: shellWord(folder),
    cmakeOption: shellWord(`-Dtypescripten_DIR=${cmakeFolder}`),
    inputs: inputs.map((input) => cmakeWord(seenFrom(folder, input))).join(" "),
    packages: [...new Set(packages.flatMap(packagesToInstall))].map(shellWord).join(" "),
  };
  const names = ["CMakeLists.txt", "main.cpp", ...(isPage ? ["index.html"] : [])];
  const files = names.map((name) => ({
    path: path.join(folder, name),
    text: renderTemplate(`init/${name}`, view),
  }));
  const inTheWay = files.find((file) => fs.existsSync(file.path));
  if (inTheWay) throw InputError.of(`${inTheWay.path} already exists; init overwrites nothing`);

  const unlessPresent = [
    { path: path.join(folder, ".gitignore"), text: "build/\nnode_modules/\n" },
    { path: path.join(folder, ".clangd"), text: renderTemplate("init/clangd", view) },
    // Without it, npm would install into a project further up.
    ...(packages.length > 0
      ? [{ path: path.join(folder, "package.json"), text: '{\n  "private": true\n}\n' }]
      : []),
  ];
  writeFiles([...files, ...unlessPresent.filter((file) => !fs.existsSync(file.path))]);
  return renderTemplate("init/next-steps.txt", view);
}

function isPackage(input: string): boolean {
  return !(
    input === "" ||
    isPath(input) ||
    hasTypeScriptExtension(input) ||
    input.startsWith("lib.") ||
    fs.statSync(input, { throwIfNoEntry: false })?.isFile()
  );
}

function packagesToInstall(input: string): string[] {
  if (isBuiltin(input) || input === "@types/node") return ["@types/node"];
  const name = packageNameOf(specifierOfPackage(input));
  return input.startsWith("@types/") ? [name, typesPackageOf(name)] : [name];
}

function seenFrom(folder: string, input: string): string {
  const isFile = hasTypeScriptExtension(input) && fs.existsSync(input);
  return isFile ? path.relative(folder, input).replaceAll(path.sep, "/") : input;
}

function cmakeWord(text: string): string {
  return /^[\w@./:+-]+$/.test(text) ? text : `"${text.replace(/["\\$;]/g, "\\$&")}"`;
}

function shellWord(text: string): string {
  if (/^[\w@./:=+-]+$/.test(text)) return text;
  return process.platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
