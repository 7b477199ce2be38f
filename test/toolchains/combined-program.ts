/** Many test programs linked as one, whose argument says which to run. A link takes long. */
import fs from "node:fs";
import path from "node:path";
import { buildProgram, compileObject } from "../support/emscripten.js";
import { readText, root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

const caseFolder = (name: string): string => path.join(root, "test", "cases", `runtime-${name}`);

/** The cases that every set of flags runs. */
export const commonParts = ["callbacks", "async", "data", "dynamic", "think-cell", "leaks"];
const cases = [...commonParts, "exceptions"];

const entryOf = (part: string): string => `main_of_${part.replaceAll("-", "_")}`;

/** A part is a case or a file of this folder. Its `main` is renamed, so it must return a value. */
function sourcesOf(part: string): string[] {
  if (!cases.includes(part)) return [path.join(import.meta.dirname, `${part}.cpp`)];
  const names = fs.readdirSync(caseFolder(part)).filter((name) => name.endsWith(".cpp"));
  return names.map((name) => path.join(caseFolder(part), name));
}

function dispatcher(parts: readonly string[]): string {
  const declarations = parts.map((part) => `int ${entryOf(part)}();`);
  const calls = parts.map((part) => `if (!strcmp(argv[1], "${part}")) return ${entryOf(part)}();`);
  return [
    "#include <string.h>",
    ...declarations,
    "int main(int, char** argv) {",
    ...calls,
    "return 2; }\n",
  ].join("\n");
}

export interface Build {
  /** Builds with the same name and compile flags share their objects. */
  readonly toolchainName: string;
  readonly compile: readonly string[];
  readonly link: readonly string[];
  readonly parts: readonly string[];
  readonly output: string;
}

export class CombinedProgram {
  readonly #folder = workFolder("toolchains/combined");
  readonly #objects = new Map<string, string>();

  constructor() {
    generateFiles({
      inputs: cases.map((name) => path.join(caseFolder(name), "input.d.ts")),
      outputFile: path.join(this.#folder, "input.d.h"),
    });
    const scripts = cases.map((name) => readText(caseFolder(name), "input.js"));
    writeTree(this.#folder, { "inputs.js": scripts.join("") });
  }

  /** Gives the path of the program. */
  async build({ toolchainName, compile, link, parts, output }: Build): Promise<string> {
    const objects: string[] = [];
    for (const part of parts) {
      const flags = [...compile, `-Dmain=${entryOf(part)}`];
      for (const source of sourcesOf(part)) {
        const key = JSON.stringify([toolchainName, source, flags]);
        const object =
          this.#objects.get(key) ??
          (await compileObject(this.#folder, source, flags, `${this.#objects.size}.o`));
        this.#objects.set(key, object);
        objects.push(object);
      }
    }
    writeTree(this.#folder, { "dispatcher.cpp": dispatcher(parts) });
    return buildProgram(this.#folder, ["dispatcher.cpp", ...objects], {
      flags: [...compile, ...link, "--extern-pre-js=inputs.js"],
      output,
    });
  }
}
