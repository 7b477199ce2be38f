import fs from "node:fs";
import path from "node:path";
import ts from "#typescript";
import { InputError } from "../../model/diagnostics.js";
import { decodeText } from "./decode.js";
import { checkFileSize } from "./limits.js";
import { displayPath } from "./place.js";

/** The one place where input is read. It remembers every file, for the depfile. */
export class FileReader implements ts.ModuleResolutionHost {
  readonly cwd: string;
  readonly #filesRead = new Set<string>();

  constructor(cwd: string) {
    if (!ts.sys.directoryExists(cwd))
      throw InputError.of(`the working folder ${cwd} does not exist`);
    this.cwd = fs.realpathSync(cwd);
  }

  get filesRead(): string[] {
    return [...this.#filesRead].sort();
  }

  readonly getCurrentDirectory = (): string => this.cwd;
  readonly fileExists = (file: string): boolean => ts.sys.fileExists(file);
  readonly directoryExists = (folder: string): boolean => ts.sys.directoryExists(folder);
  readonly realpath = (file: string): string => ts.sys.realpath?.(file) ?? file;

  readonly readFile = (file: string): string | undefined => {
    if (!this.fileExists(file)) return undefined;
    this.#filesRead.add(path.resolve(file));
    // No text of a package.json reaches a header, so an author's name in Latin-1 does no harm.
    if (path.basename(file) === "package.json") return ts.sys.readFile(file);
    const shown = displayPath(file, this.cwd);
    checkFileSize(fs.statSync(file).size, shown);
    return decodeText(readBytes(file, shown), shown);
  };
}

function readBytes(file: string, shown: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw InputError.of(`cannot read ${shown}: ${(error as Error).message}`);
  }
}
