import yargs, { type Options } from "yargs";
import { version } from "../installation.js";
import type { GenerateOptions } from "../model/options.js";
import { UsageError } from "./exit.js";

export type Command =
  | { readonly name: "print"; readonly text: string }
  | { readonly name: "include-dir" | "cmake-dir" }
  | { readonly name: "init"; readonly folder: string; readonly inputs: readonly string[] }
  | { readonly name: "explain"; readonly subject: string; readonly options: GenerateOptions }
  | { readonly name: "generate"; readonly options: GenerateOptions };

const usage = `Compiles TypeScript declarations into C++20 headers for Emscripten.

  $0 [options] INPUT...
  $0 --explain NAME INPUT...    Show how a name is written in C++
  $0 init DIR [INPUT...]        Write a small CMake project

An INPUT is a .d.ts, .ts, .d.mts or .d.cts file, an installed package (three,
react-dom/client, node:fs), or one of TypeScript's libraries (lib.dom).`;

const examples = `Examples:
  $0 lib.dom -o lib.dom.d.h
  $0 dayjs -o dayjs.d.h --imports imports.js
  $0 lib.dom --only document,Document,HTMLElement -o dom.d.h
  $0 --explain Node.cloneNode lib.dom
  $0 init hello
  em++ -std=c++20 -I"$($0 --include-dir)" main.cpp -lembind

Exit codes: 0 written, 1 bad input or a failed write, 2 bad usage.`;

function pathOption(name: string, describe: string) {
  const coerce = (value: string | string[]): string => {
    if (Array.isArray(value)) throw new UsageError(`--${name} is given more than once`);
    if (value === "") throw new UsageError(`--${name} is empty`);
    return value;
  };
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

const options = {
  output_file: {
    ...pathOption("output_file", "Write one self-contained header here, not to standard output"),
    alias: "o",
  },
  "out-dir": {
    ...pathOption("out-dir", "Write one header per unit and one per input here"),
    conflicts: "output_file",
  },
  tsconfig_file: pathOption(
    "tsconfig_file",
    "Take compiler options from this tsconfig, and with no INPUT its files",
  ),
  lib: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "Libraries, as es2015 or lib.es2015.d.ts",
  },
  only: {
    type: "string",
    requiresArg: true,
    describe: "Keep only these declarations (NAME,...) and their bases whole",
  },
  imports: pathOption(
    "imports",
    "Write the JavaScript that loads the modules: a .js for --pre-js, a .mjs for a bundler",
  ),
  bundle: {
    ...pathOption("bundle", "Write the modules, bundled for browsers, for --extern-pre-js"),
    implies: "imports",
  },
  depfile: pathOption("depfile", "List every file read, in Make syntax"),
  report: pathOption("report", "Write what was widened or dropped, as JSON"),
  integers: {
    type: "boolean",
    describe: "Make WebIDL's integers C++ integers, and constants constexpr",
  },
  strict: { type: "boolean", describe: "Fail if anything is widened or dropped" },
  explain: pathOption("explain", "Print the C++ form of a name or Type.member, and write no file"),
  "include-dir": { type: "boolean", describe: "Print where the runtime headers are" },
  "cmake-dir": { type: "boolean", describe: "Print where the CMake package is" },
} as const satisfies Record<string, Options>;

const outputOptions = ["output_file", "out-dir", "imports", "bundle", "depfile", "report"];

/** Throws `UsageError`. */
export function parseArguments(args: readonly string[]): Command {
  let printed = "";
  const parsed = yargs()
    .scriptName("typescriptenc")
    .parserConfiguration({
      "parse-positional-numbers": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "boolean-negation": false,
    })
    .locale("en")
    .usage(usage)
    .options(options)
    .epilogue(examples)
    .version(version)
    .alias("help", "h")
    .strictOptions()
    .wrap(100)
    .parseSync(args, {}, (error, _parsed, output) => {
      if (error) throw new UsageError(error.message);
      printed = output;
    });

  if (printed !== "") return { name: "print", text: printed };
  if (parsed["include-dir"]) return { name: "include-dir" };
  if (parsed["cmake-dir"]) return { name: "cmake-dir" };
  const words = parsed._.map(String);
  if (words[0] === "init")
    return initCommand(
      words.slice(1),
      Object.keys(options).find((name) => name in parsed),
    );

  const libWords = commaSeparated(parsed.lib);
  const lib = libWords?.filter((word, index) => index === 0 || looksLikeLibrary(word));
  const inputs = [...words, ...(libWords ?? []).filter((word) => !lib?.includes(word))];
  if (inputs.length === 0 && parsed.tsconfig_file === undefined)
    throw new UsageError("no input is given");
  const outputFile = parsed.output_file === "-" ? undefined : parsed.output_file;
  if (parsed.depfile !== undefined && (outputFile ?? parsed["out-dir"]) === undefined) {
    throw new UsageError("--depfile needs -o or --out-dir, to name its target");
  }
  const only = commaSeparated(parsed.only);
  if (only?.length === 0) throw new UsageError("--only is empty");
  const output = outputOptions.find((name) => name in parsed);
  if (parsed.explain !== undefined && output !== undefined)
    throw new UsageError(`--explain writes no file, so it does not take --${output}`);
  return {
    ...(parsed.explain === undefined
      ? { name: "generate" }
      : { name: "explain", subject: parsed.explain }),
    options: {
      inputs,
      outputFile,
      outDir: parsed["out-dir"],
      tsconfigFile: parsed.tsconfig_file,
      lib,
      only,
      importsFile: parsed.imports,
      bundleFile: parsed.bundle,
      depfile: parsed.depfile,
      reportFile: parsed.report,
      strict: parsed.strict,
      integers: parsed.integers,
    },
  };
}

function initCommand([folder, ...inputs]: readonly string[], option: string | undefined): Command {
  if (!folder) throw new UsageError("init needs the folder of the new project");
  if (option !== undefined) throw new UsageError(`init does not take --${option}`);
  return { name: "init", folder, inputs: inputs.length > 0 ? inputs : ["lib.dom"] };
}

function commaSeparated(values: string | readonly string[] | undefined): string[] | undefined {
  if (values === undefined) return undefined;
  return [values]
    .flat()
    .flatMap((value) => value.split(","))
    .map((word) => word.trim())
    .filter(Boolean);
}

/** `--lib` takes all words after it, and in `--lib es2020 shop.d.ts` the last one is an input. */
function looksLikeLibrary(word: string): boolean {
  return /^(lib\.[\w.]+\.d\.ts|(es\d+|esnext|dom|webworker|scripthost|decorators)(\.[a-z\d]+)*(?<!\.[cm]?ts))$/i.test(
    word,
  );
}
