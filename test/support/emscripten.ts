import path from "node:path";
import { execa } from "execa";
import { includeFolder } from "../../src/installation.js";
import { supportFolder } from "./folders.js";

const commonFlags: readonly string[] = [
  ...["-std=c++20", "-Wall", "-Wextra", "-Werror"],
  // Otherwise an error quotes its source line, and any expected text would be found in it.
  "-fno-caret-diagnostics",
  ...[`-I${includeFolder}`, `-I${supportFolder}`, "-I."],
  ...(process.env.TYPESCRIPTEN_TEST_FLAGS?.match(/\S+/g) ?? []),
];

/** Debian's Emscripten 3.1.6 looks for its own JavaScript tools in the wrong place. */
export const emscriptenEnvironment = { NODE_PATH: "/usr/share/nodejs" } as const;

/** Without it, Emscripten 3.1.6 tries to `fetch` the .wasm by its path on Node 20. */
const singleFile = "-sSINGLE_FILE";

/** A flag for `buildProgram` that takes the place of -lembind. */
export const noEmbind = `--js-library=${path.join(includeFolder, "typescripten", "no_embind.js")}`;

const linkOnlyFlag = /^(-s[A-Z]|-l|--(extern-)?(pre|post)-js|--closure)/;
const alsoCompileFlag = /^-s(MEMORY64|USE_PTHREADS|DISABLE_EXCEPTION_CATCHING)/;

/** Runs em++ in `folder`, which is on the include path. Gives what it printed if it failed. */
async function emxx(folder: string, args: readonly string[]): Promise<string | undefined> {
  const result = await execa("em++", args, {
    cwd: folder,
    env: emscriptenEnvironment,
    reject: false,
  });
  return result.failed ? result.stderr || result.shortMessage : undefined;
}

function compileFlags(flags: readonly string[]): string[] {
  return [...commonFlags, ...flags].filter(
    (flag) => !linkOnlyFlag.test(flag) || alsoCompileFlag.test(flag),
  );
}

/** Compiles and links. Gives the path of the .js, and throws with the compiler's errors. */
export async function buildProgram(
  folder: string,
  sources: readonly string[],
  { flags = [], output = "main.js", separateWasm = false }: BuildOptions = {},
): Promise<string> {
  const linkFlags = [
    ...(flags.includes(noEmbind) ? [] : ["-lembind"]),
    ...(separateWasm ? [] : [singleFile]),
  ];
  const failure = await emxx(folder, [
    ...commonFlags,
    ...sources,
    ...linkFlags,
    ...flags,
    "-o",
    output,
  ]);
  if (failure !== undefined) throw new Error(failure);
  return path.join(folder, output);
}

/** Compiles without linking. Gives the path of the object, and throws with the compiler's errors. */
export async function compileObject(
  folder: string,
  source: string,
  flags: readonly string[],
  output: string,
): Promise<string> {
  const failure = await emxx(folder, [...compileFlags(flags), "-c", source, "-o", output]);
  if (failure !== undefined) throw new Error(failure);
  return path.join(folder, output);
}

export interface BuildOptions {
  readonly flags?: readonly string[];
  readonly output?: string;
  readonly separateWasm?: boolean;
}

/** The errors of a syntax-only compile, each with the lines that say where it came from. */
export async function compileErrors(
  folder: string,
  source: string,
  flags: readonly string[] = [],
): Promise<string[]> {
  const failure = await emxx(folder, [...compileFlags(flags), "-fsyntax-only", source]);
  if (failure === undefined) return [];
  const errors = failure
    .split(/^(?=.*\berror: )/m)
    .filter((part) => /\berror: /.test(part) && !part.startsWith("em++:"));
  return errors.length > 0 ? errors : [failure];
}
