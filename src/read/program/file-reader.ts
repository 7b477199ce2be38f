import fs from "node:fs";
import path from "node:path";
import ts from "#typescript";
import { InputError } from "../../model/diagnostics.js";
import { Observations } from "../../model/observations.js";
import { decodeText } from "./decode.js";
import { checkFileSize } from "./limits.js";
import { displayPath } from "./place.js";

/** The one place where input is read. It remembers every file, for the depfile and the cache. */
export class FileReader implements ts.ModuleResolutionHost {
  readonly cwd: string;
  readonly observations = new Observations();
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
  readonly fileExists = (file: string): boolean => this.observations.ask("kind", file) === "file";
  readonly directoryExists = (folder: string): boolean =>
    this.observations.ask("kind", folder) === "folder";
  readonly realpath = (file: string): string => this.observations.ask("realpath", file) || file;

  readonly getDirectories = (folder: string): string[] => {
    this.observations.noteSearch();
    return ts.sys.getDirectories(folder);
  };

  readonly readDirectory: ts.System["readDirectory"] = (...query) => {
    this.observations.noteSearch();
    return ts.sys.readDirectory(...query);
  };

  /** No text of a package.json reaches a header, so an author's name in Latin-1 does no harm. */
  readManifest(file: string): string | undefined {
    if (!this.fileExists(file)) return undefined;
    this.observations.ask("digest", file);
    return ts.sys.readFile(file);
  }

  readonly readFile = (file: string): string | undefined => {
    if (!this.fileExists(file)) return undefined;
    this.#filesRead.add(path.resolve(file));
    if (path.basename(file) === "package.json") return this.readManifest(file);
    const shown = displayPath(file, this.cwd);
    checkFileSize(fs.statSync(file).size, shown);
    const bytes = readBytes(file, shown);
    this.observations.noteContent(file, bytes);
    return decodeText(bytes, shown);
  };
}

function readBytes(file: string, shown: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw InputError.of(`cannot read ${shown}: ${(error as Error).message}`);
  }
}
