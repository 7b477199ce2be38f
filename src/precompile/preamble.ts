/** Chooses what can be precompiled for a source without changing what the source sees. */
import fs from "node:fs";
import path from "node:path";
import { generatedMark } from "../emit/protect-sources.js";
import { type CompileCommand, valuesOf } from "./command.js";
import { type Include, readDirectives } from "./directives.js";

export interface Preamble {
  /** What follows each `#include`, with its quotes or angle brackets. */
  readonly includes: readonly string[];
  /** Whether it holds headers of the project, so that few other sources will have the same. */
  readonly hasProjectHeaders: boolean;
}

export function preambleOf(command: CompileCommand): Preamble | undefined {
  const generated = leadingGeneratedHeaders(command);
  if (generated.length > 0) return { includes: generated.map(quoted), hasProjectHeaders: false };
  const includes = includesUpToGenerated(command);
  return includes.length > 0 ? { includes, hasProjectHeaders: true } : undefined;
}

/**
 * The generated headers that come before any code or macro of the project. Only the toolchain's
 * headers are passed over, and those may be included in any order.
 */
function leadingGeneratedHeaders(command: CompileCommand): string[] {
  const generated: string[] = [];
  const visited = new Set<string>();
  const macros = new Set(valuesOf("-D", command.flags).map((each) => each.split("=")[0]));

  function passesThrough(file: string): boolean {
    if (visited.has(file)) return true;
    visited.add(file);
    if (isGenerated(file)) return generated.push(file) > 0;
    const { guardMacro, leading, hasOnlyIncludes } = readDirectives(file);
    if (guardMacro !== undefined && macros.has(guardMacro)) return false;
    macros.add(guardMacro);
    const passesIncludes = leading.every((include) => {
      const found = locate(include, file, command);
      return found === undefined || passesThrough(found);
    });
    return passesIncludes && hasOnlyIncludes;
  }

  passesThrough(path.resolve(command.source));
  return generated;
}

/** The source's first includes, in their order. The source repeats them, so each needs a guard. */
function includesUpToGenerated(command: CompileCommand): string[] {
  const { source } = command;
  const { leading, guardMacro } = readDirectives(source);
  const includes: string[] = [];
  if (guardMacro !== undefined) return [];
  for (const include of leading) {
    const found = locate(include, source, command);
    if (found !== undefined && !isGenerated(found) && !readDirectives(found).isGuarded) return [];
    includes.push(found === undefined ? `<${include.name}>` : quoted(found));
    if (found !== undefined && reachesGenerated(found, command)) return includes;
  }
  return [];
}

function reachesGenerated(header: string, command: CompileCommand): boolean {
  const reached = new Set([header]);
  for (const file of reached) {
    if (isGenerated(file)) return true;
    for (const include of readDirectives(file).all)
      reached.add(locate(include, file, command) ?? file);
  }
  return false;
}

/** `undefined` for a header of the toolchain or the runtime. */
function locate(include: Include, includer: string, command: CompileCommand): string | undefined {
  if (include.name.startsWith("typescripten/")) return undefined;
  const folders = include.isQuoted
    ? [path.dirname(includer), ...command.quotedFolders]
    : command.angledFolders;
  return folders
    .map((folder) => path.resolve(folder, include.name))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

const headerStart = Buffer.from(`${generatedMark}.`);

function isGenerated(file: string): boolean {
  const start = Buffer.alloc(headerStart.length);
  const descriptor = fs.openSync(file, "r");
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return start.equals(headerStart);
}

function quoted(file: string): string {
  return `"${file}"`;
}
