/** The corpus relies on this check, so it must fail when a header has lost something. */
import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { headerFiles } from "../../src/emit/headers.js";
import { compileErrors } from "../support/emscripten.js";
import { temporaryFolder, writeTree } from "../support/folders.js";
import { nameChecks } from "../support/name-check.js";

const source = `declare const hidden: unique symbol;
  export interface Crate {
    weigh(): number;
    [hidden]: number;
    [Symbol.iterator](): Iterator<number>;
  }
  export declare class Stack<T> { peek(): T; private secret }
  export declare function hoist(crate: Crate): void;
  export declare namespace dock { const berth: number }
  export {};`;

test("the check of names passes a whole header, and fails a damaged one or an untrue report", async () => {
  const cwd = temporaryFolder({ "port.d.ts": source });
  const { loaded, units, inputs, report } = compile({
    inputs: ["port.d.ts"],
    cwd,
    lib: ["es2015"],
  });
  const header = headerFiles(units, inputs, { inputs: [] }, cwd)[0]?.text.toString() ?? "";
  const errorsOf = async (text: string, told = report): Promise<string> => {
    writeTree(cwd, { "check.cpp": [text, ...nameChecks(loaded, told)].join("\n") });
    return (await compileErrors(cwd, "check.cpp")).join("\n");
  };
  expect(report.summary.dropped).toBe(1);
  expect(await errorsOf(header)).toBe("");

  // Each name stays in the header, in a thunk or a comment, where a search for words would find it.
  const damaged = header.replace(/ (hoist|berth|weigh|peek)\((?!.*`)/g, " renamed_$1(");
  const errors = await errorsOf(damaged, { ...report, notes: [] });
  for (const name of ["hoist", "berth", "weigh", "peek", "symbol_hidden"])
    expect(errors).toContain(`no member named '${name}'`);
});
