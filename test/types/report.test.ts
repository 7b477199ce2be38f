import { expect, test } from "vitest";
import { generate, type GenerateResult } from "../../src/index.js";
import { temporaryFolder } from "../support/folders.js";

function generateFrom(lines: readonly string[], strict = false): GenerateResult {
  const cwd = temporaryFolder({ "input.d.ts": lines.join("\n") });
  return generate({ inputs: ["input.d.ts"], cwd, lib: ["es5"], strict });
}

const exactDeclarations: readonly string[] = [
  "interface Product { sku: string; price: number }",
  "type Draft = Partial<Omit<Product, 'sku'>>;",
  "type Corner = `${'top' | 'bottom'}-left`;",
  "declare function pluck<T, K extends keyof T>(from: T, key: K): T[K];",
  "declare function parse(text: string): any;",
  "declare function settle<T>(value: T): Awaited<NonNullable<T>>;",
];

/** Each has one part that C++ cannot follow, however deep that lies. */
const widenedDeclarations: readonly (readonly [name: string, source: string, reason: RegExp])[] = [
  ["patch", "declare function patch<T>(change: Partial<T>): void;", /Partial<…> depends on/],
  ["deep", "declare function deep<T>(all: { each: () => Partial<T>[] }): void;", /Partial<…>/],
  ["resultOf", "declare function resultOf<F extends () => 0>(f: F): ReturnType<F>;", /depends on/],
  ["Offset", "type Offset = `${number}cm`;", /pattern .* is not checked/],
  ["move", "declare function move(by: Offset | null): void;", /pattern .* is not checked/],
  ["Id", "type Id = string & { brand: 'id' };", /brand .* is not checked/],
  ["lost", "declare const lost: Array<Missing>;", /cannot resolve Missing/],
  ["Heir", "interface Heir extends Missing {}", /cannot resolve Missing/],
  [
    "call",
    "declare function call<A extends unknown[]>(...all: A): void;",
    /not checked one by one/,
  ],
  ["Box.keys", "interface Box<T> { size: number; keys: { [K in keyof T]: K } }", /depends on/],
];

test("all that falls back has a note with its place and reason, and nothing else has", () => {
  const sources = widenedDeclarations.map(([, source]) => source);
  const { report } = generateFrom([...sources, ...exactDeclarations]);
  expect(report.notes).toEqual(
    widenedDeclarations.map(([name, source, reason], position) => ({
      file: "input.d.ts",
      line: position + 1,
      column: expect.toSatisfy((column: number) => column >= 1 && column < source.length) as number,
      name,
      status: "widened",
      reason: expect.stringMatching(reason) as string,
    })),
  );
  // `Box` and `Product` count with their members.
  expect(report.summary).toEqual({ exact: 10, widened: sources.length, dropped: 0 });
});

test("strict passes exact declarations, and fails on a widened one with no files", () => {
  expect(generateFrom(exactDeclarations, true)).toMatchObject({ ok: true, diagnostics: [] });
  expect(generateFrom([...exactDeclarations, "type Offset = `${number}cm`;"], true)).toMatchObject({
    ok: false,
    files: [],
    diagnostics: [
      {
        severity: "error",
        message: expect.stringContaining("Offset is widened") as string,
        place: { file: "input.d.ts", line: exactDeclarations.length + 1 },
      },
    ],
  });
});
