/** What a C++ file includes, as far as that can be told without a preprocessor. */
import fs from "node:fs";

export interface Include {
  readonly name: string;
  readonly isQuoted: boolean;
}

export interface Directives {
  /** Whether a second `#include` of the file does nothing. */
  readonly isGuarded: boolean;
  readonly guardMacro: string | undefined;
  /** The includes before any code, macro or condition. */
  readonly leading: readonly Include[];
  readonly hasOnlyIncludes: boolean;
  readonly all: readonly Include[];
}

const literalOrComment =
  /R"([^(\s]*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\//g;

export function readDirectives(file: string): Directives {
  let lines = fs
    .readFileSync(file, "utf8")
    .replace(/\\\r?\n/g, "")
    .replace(literalOrComment, (text) => (/^["']/.test(text) ? text : text[0] === "R" ? '""' : " "))
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  const hasPragma = /^#\s*pragma\s+once$/.test(lines[0] ?? "");
  if (hasPragma) lines = lines.slice(1);
  const guardMacro = guardOf(lines);
  if (guardMacro !== undefined) lines = lines.slice(2, -1);

  const includes = lines.map(includeOf);
  const firstOther = includes.indexOf(undefined);
  const all = includes.filter((each) => each !== undefined);
  return {
    isGuarded: hasPragma || guardMacro !== undefined,
    guardMacro,
    leading: firstOther < 0 ? all : all.slice(0, firstOther),
    hasOnlyIncludes: firstOther < 0,
    all,
  };
}

function includeOf(line: string): Include | undefined {
  const [, quoted, angled] = /^#\s*include\s*(?:"([^"]+)"|<([^>]+)>)$/.exec(line) ?? [];
  const name = quoted ?? angled;
  return name === undefined ? undefined : { name, isQuoted: quoted !== undefined };
}

/** The macro of an `#ifndef` and `#define` that enclose all the other lines. */
function guardOf(lines: readonly string[]): string | undefined {
  const macro = /^#\s*ifndef\s+(\w+)$/.exec(lines[0] ?? "")?.[1];
  if (macro === undefined || /^#\s*define\s+(\w+)$/.exec(lines[1] ?? "")?.[1] !== macro)
    return undefined;
  let depth = 0;
  const end = lines.findIndex((line) => {
    if (/^#\s*if/.test(line)) depth++;
    if (/^#\s*endif/.test(line)) depth--;
    return depth === 0 || (depth === 1 && /^#\s*el/.test(line));
  });
  return end === lines.length - 1 ? macro : undefined;
}
