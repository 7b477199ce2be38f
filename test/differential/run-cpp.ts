import { javaScriptString } from "../../src/emit/escape.js";
import { buildProgram } from "../support/emscripten.js";
import { writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";
import type { Round } from "./round.js";

export interface CppOutcome {
  /** By the number of each call that C++ accepted: what JavaScript got. */
  readonly received: ReadonlyMap<number, string>;
  /** The calls that `requires` did not refuse, but that drew an error or a warning. */
  readonly diagnosed: ReadonlyMap<number, string>;
}

export const compilerCrash = "the compiler crashed";

/** A crash hides the calls after it, so each one costs another build. */
const mostBuilds = 5;

const preamble = `#include <string>
#include <vector>
#include "input.d.h"
namespace js = tc::js;
namespace jst = tc::jst;
template <class F> void run(int number, F call) {
  const auto outcome = jst::attempt(call);
  if (!outcome) js::receive(outcome.error().call("toString"));
  js::report(number);
}`;

function functionFor(number: number, call: string): string {
  // Clang 14 crashes as it prints a `_s` literal for a requirement that fails.
  const asked = call.replace(/("[^"]*")_s/g, "jst::literal<$1>()");
  const body = `if constexpr (requires { ${asked}; }) run(${number}, [&] { ${call}; });`;
  return `template <class Api, class Tag> void call${number}(Api api, Tag tag) { ${body} }`;
}

/** Each call stands on a line of its own, which an error then names. */
function programOf({ lambdas, calls }: Round, leftOut: ReadonlyMap<number, string>): string {
  const kept = [...calls.entries()].filter(([number]) => !leftOut.has(number));
  return [
    preamble,
    ...lambdas,
    ...kept.map(([number, { cpp }]) => functionFor(number, cpp)),
    "int main() {",
    ...kept.map(([number]) => `  call${number}(js::api(), 0);`),
    "}\n",
  ].join("\n");
}

/** By call, the first error that comes from its line. A crash of the compiler counts as one. */
function errorsByCall(log: string, program: string): Map<number, string> {
  const lines = program.split("\n");
  const errors = new Map<number, string>();
  for (const part of log.split(/^(?=.*\berror: |Stack dump:)/m)) {
    const [number] = [...part.matchAll(/main\.cpp:(\d+):/g)].flatMap(
      ([, line]) => / call(\d+)\(/.exec(lines[Number(line) - 1] ?? "")?.[1] ?? [],
    );
    const message = /\berror: (.*)/.exec(part)?.[1] ?? compilerCrash;
    if (number !== undefined && !errors.has(Number(number))) errors.set(Number(number), message);
  }
  return errors;
}

/** Makes every call that compiles. `folder` holds `input.d.ts`. */
export async function runCpp(round: Round, folder: string): Promise<CppOutcome> {
  generateFiles({ inputs: ["input.d.ts"], cwd: folder, lib: ["es2015"], outputFile: "input.d.h" });
  writeTree(folder, { "globals.js": `(0, eval)(${javaScriptString(round.script)});` });
  // Only what warns by default counts as a diagnosis.
  const flags = [
    "--pre-js=globals.js",
    "-Wno-all",
    "-Wno-extra",
    "-ferror-limit=0",
    "-ftemplate-backtrace-limit=0",
  ];
  const diagnosed = new Map<number, string>();
  for (let build = 1; ; build++) {
    const source = programOf(round, diagnosed);
    writeTree(folder, { "main.cpp": source });
    let program: string;
    try {
      program = await buildProgram(folder, ["main.cpp"], { flags });
    } catch (failure) {
      const errors = errorsByCall(String(failure), source);
      if (errors.size === 0 || build === mostBuilds) throw failure;
      for (const [number, message] of errors) diagnosed.set(number, message);
      continue;
    }
    const lines = (await runInNode(program)).stdout.split("\n").filter(Boolean);
    return {
      received: new Map(lines.map((line) => JSON.parse(line) as [number, string])),
      diagnosed,
    };
  }
}
