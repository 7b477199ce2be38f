/** Reads the command with which a build compiles one source. */
import fs from "node:fs";

export interface CompileCommand {
  readonly compiler: string;
  /** All but the source and the files that are written. */
  readonly flags: readonly string[];
  readonly source: string;
  readonly object: string;
  readonly depfile: string | undefined;
  /** Where `#include "…"` looks after the includer's own folder, and where `#include <…>` looks. */
  readonly quotedFolders: readonly string[];
  readonly angledFolders: readonly string[];
}

/** These put something before the source's first line, or change what an `#include` finds or does. */
const unsuitableFlag =
  /^(--?include|-imacros|-x|-f(prebuilt-|cxx-)?module|-i(prefix|withprefix|vfsoverlay)|-I-$|-Wp,|-Xpreprocessor|-save-temps|-[ES]$|-MJ|--serialize-diagnostics)/;

/** These variables add flags, folders or a wrapper that the command does not show. */
const unsuitableVariables = [
  "EMCC_CFLAGS",
  "CPATH",
  "CPLUS_INCLUDE_PATH",
  "EM_COMPILER_WRAPPER",
  "_EMCC_CCACHE",
];

/** `undefined` for a command that has to run as it is. */
export function readCommand([compiler = "", ...given]: readonly string[]):
  CompileCommand | undefined {
  const args = given.flatMap(expandResponseFile);
  if (args.some((arg) => unsuitableFlag.test(arg))) return undefined;
  if (unsuitableVariables.some((name) => process.env[name])) return undefined;

  // CMake puts the source last, and so does ccache.
  const source = args.pop();
  const flags: string[] = [];
  const values = new Map<string, string | undefined>();
  for (let position = 0; position < args.length; position++) {
    const arg = args[position] ?? "";
    if (["-o", "-MF", "-MT", "-MQ"].includes(arg)) values.set(arg, args[++position]);
    else if (!["-c", "-MD", "-MMD", "-MP"].includes(arg)) flags.push(arg);
  }
  const object = values.get("-o");
  if (source === undefined || object === undefined || !args.includes("-c")) return undefined;

  const angledFolders = ["-I", "-isystem", "-idirafter"].flatMap((flag) => valuesOf(flag, flags));
  return {
    compiler,
    flags,
    source,
    object,
    depfile: values.get("-MF"),
    quotedFolders: [...valuesOf("-iquote", flags), ...angledFolders],
    angledFolders,
  };
}

/** The values of a flag that is written as `-Ifolder` or `-I folder`. */
export function valuesOf(flag: string, flags: readonly string[]): string[] {
  return flags.flatMap((each, position) =>
    each.startsWith(flag) ? each.slice(flag.length) || (flags[position + 1] ?? []) : [],
  );
}

/** Under Make, Emscripten's toolchain file passes the include folders in an `@file`. */
function expandResponseFile(arg: string): string[] {
  if (!arg.startsWith("@")) return [arg];
  const words = fs.readFileSync(arg.slice(1), "utf8").match(/(?:"(?:\\.|[^"\\])*"|\\.|[^\s"\\])+/g);
  return (words ?? []).map((word) => word.replace(/\\(.)|"/g, "$1"));
}
