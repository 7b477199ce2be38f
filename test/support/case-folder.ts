import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import ts from "#typescript";
import { javaScriptString } from "../../src/emit/escape.js";
import type { GenerateOptions } from "../../src/model/options.js";
import { buildProgram } from "./emscripten.js";
import type { Output } from "./checks.js";
import { readText, root, workFolder, writeTree } from "./folders.js";
import { generateFiles } from "./generate.js";
import { type PageOptions, runInChromium, runInNode } from "./run.js";

export const caseHeader = "input.d.h";

/** One folder of `test/cases`. test/README.md says what its files mean. */
export class CaseFolder {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  read(name: string): string | undefined {
    return fs.existsSync(path.join(this.folder, name)) ? readText(this.folder, name) : undefined;
  }

  get options(): GenerateOptions {
    const more = JSON.parse(this.read("options.json") ?? "{}") as Partial<GenerateOptions>;
    return { inputs: this.#words("inputs.txt") ?? ["input.d.ts"], cwd: this.folder, ...more };
  }

  get flags(): string[] {
    return this.#words("flags.txt") ?? [];
  }

  /** Gives the folder that holds the header. */
  generate(): string {
    const work = workFolder(path.join("cases", path.basename(this.folder)));
    generateFiles({
      ...this.options,
      outputFile: path.join(work, caseHeader),
      importsFile: path.join(work, "imports.js"),
      bundleFile: this.read("page.html") === undefined ? undefined : path.join(work, "bundle.js"),
      reportFile: path.join(work, "report.json"),
    });
    return work;
  }

  /** The folder that `generate` gave in an earlier run, if it is still there. */
  generatedEarlier(): string | undefined {
    const work = path.join(root, "build", "test", "cases", path.basename(this.folder));
    return fs.existsSync(path.join(work, caseHeader)) ? work : undefined;
  }

  async buildAndRun(work: string): Promise<Output> {
    const body = this.read("page.html");
    writeTree(work, {
      "globals.js": `globalThis.Module = Module; (0, eval)(${javaScriptString(this.#globalScript())});`,
    });
    const sources = fs.readdirSync(this.folder).filter((name) => name.endsWith(".cpp"));
    const scripts = [
      "--pre-js=globals.js",
      "--pre-js=imports.js",
      ...(body === undefined ? [] : ["--extern-pre-js=bundle.js"]),
    ];
    const program = await buildProgram(
      work,
      sources.map((name) => path.join(this.folder, name)),
      { flags: [...scripts, ...this.flags] },
    );
    return body === undefined
      ? runInNode(program)
      : runInChromium(program, { body, drive: await this.driver() });
  }

  #words(name: string): string[] | undefined {
    return this.read(name)?.match(/\S+/g) ?? undefined;
  }

  /** The JavaScript of an input that is no module, to be run as a script tag would run it. */
  #globalScript(): string {
    const declarations = ts.createSourceFile(
      "input.d.ts",
      this.read("input.d.ts") ?? "",
      ts.ScriptTarget.Latest,
    );
    if (ts.isExternalModule(declarations)) return "";
    if (this.read("input.mjs") === undefined) return this.read("input.js") ?? "";
    const entryPoints = [path.join(this.folder, "input.mjs")];
    return buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0]?.text ?? "";
  }

  async driver(): Promise<PageOptions["drive"]> {
    if (this.read("drive.mjs") === undefined) return undefined;
    const url = pathToFileURL(path.join(this.folder, "drive.mjs")).href;
    return ((await import(url)) as { default: PageOptions["drive"] }).default;
  }
}
