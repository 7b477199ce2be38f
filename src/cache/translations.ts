/** Keeps what a run made of its inputs, for later runs with the same inputs and any output paths. */
import fs from "node:fs";
import path from "node:path";
import { stillHold } from "../model/observations.js";
import type { GenerateOptions } from "../model/options.js";
import type { Translation } from "../model/translation.js";
import { generatorIdentity } from "./generator-identity.js";
import { cacheFolder, Store, unlessFailing } from "./store.js";

interface StoredHeader {
  /** Its path in `outDir`. Absent for the self-contained header. */
  readonly name?: string;
  readonly text: Buffer;
}

interface Entry extends Omit<Translation, "cwd" | "headers"> {
  readonly headers: readonly StoredHeader[];
}

/** The cache's place for one set of options. */
export class CachedTranslation {
  /** Absent if there is no cache. */
  static of(options: GenerateOptions): CachedTranslation | undefined {
    const folder = cacheFolder();
    if (folder === undefined) return undefined;
    return unlessFailing(() => new CachedTranslation(new Store(folder), options));
  }

  private readonly cwd: string;
  private readonly keyAnywhere: string;
  private readonly keyHere: string;

  private constructor(
    private readonly store: Store<Entry>,
    private readonly options: GenerateOptions,
  ) {
    this.cwd = fs.realpathSync(options.cwd ?? process.cwd());
    this.keyAnywhere = generatorIdentity() + optionsText(options);
    this.keyHere = this.keyAnywhere + this.cwd;
  }

  /** Absent unless every file that the earlier run read, or looked for, is as it was. */
  read(): Translation | undefined {
    const entry = this.store.get(this.keyAnywhere) ?? this.store.get(this.keyHere);
    if (!entry?.answers || !stillHold(entry.answers)) return undefined;
    const headers = entry.headers.map(
      ({ name, text }) => ({ kind: "header", path: this.pathOf(name), text }) as const,
    );
    return { ...entry, cwd: this.cwd, headers };
  }

  write(translation: Translation): void {
    if (!translation.answers) return;
    const { outputFile, outDir } = this.options;
    const hasWhole = outDir === undefined || outputFile !== undefined;
    const headers = translation.headers.map(({ path: file = "", text }, position) => ({
      name: hasWhole && position === 0 ? undefined : path.relative(this.pathOf("") ?? "", file),
      text,
    }));
    const key = translation.isOfLibraries ? this.keyAnywhere : this.keyHere;
    this.store.set(key, { ...translation, headers });
  }

  private pathOf(name: string | undefined): string | undefined {
    const { outputFile, outDir = "" } = this.options;
    if (name !== undefined) return path.resolve(this.cwd, outDir, name);
    return outputFile === undefined ? undefined : path.resolve(this.cwd, outputFile);
  }
}

/** Options that change no header. Every other one is in the key, so a new option is safe by default. */
const unkeyed: ReadonlySet<string> = new Set<keyof GenerateOptions>([
  "cwd",
  "outputFile",
  "outDir",
  "importsFile",
  "bundleFile",
  "depfile",
  "depfileTarget",
  "reportFile",
  "strict",
  "onProgress",
]);

function optionsText(options: GenerateOptions): string {
  const { outputFile, outDir } = options;
  const layout = outDir === undefined ? "whole" : outputFile === undefined ? "units" : "both";
  // The command line leaves `moduleKeys` out where CMake gives an empty one.
  const given = Object.entries({ ...options, moduleKeys: options.moduleKeys ?? {} })
    .filter(([name, value]) => !unkeyed.has(name) && value !== undefined)
    .map((option) => JSON.stringify(option));
  return JSON.stringify([layout, given.sort()]);
}
