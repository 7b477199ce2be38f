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
  "declare function toggle(on: boolean | string, maybe?: boolean): 0 | 1;",
  "declare const identity: <T>(x: T) => T;",
  "declare function plot(at: readonly [number, number], into: Uint8Array): void;",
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
  ["Patch", "type Patch = <T>(change: Partial<T>) => void;", /generic|depends on/],
  ["patcher", "declare const patcher: Patch;", /depends on/],
  ["Table", "type Table<T> = { [key: string]: Partial<T>; [key: number]: never };", /depends on/],
  ["Maker", "type Maker = { new <T>(x: Partial<T>): T };", /depends on/],
  ["Bag", "interface Bag {} declare var Bag: { <T>(x: Partial<T>): T };", /depends on/],
  ["same", "declare function same<B extends ArrayBufferLike>(buffer: B): B;", /kind of buffer/],
  [
    "own",
    "declare function own(bytes: Uint8Array<ArrayBuffer & { id: string }>): void;",
    /kind of buffer/,
  ],
  ["level", "declare function level(n: 1 | 2 | 3): void;", /any number/],
  ["ask", "declare function ask(answer: () => true): void;", /any boolean/],
  ["Tag.kind", "interface Tag { readonly kind: 1 }", /any number/],
  ["origin", "declare function origin(): readonly [number, number];", /readonly tuple/],
  ["each", "declare function each(visit: <T>(x: T) => T): void;", /generic function/],
  ["Gone", "import Gone = Nowhere.Thing;", /cannot resolve Nowhere.Thing/],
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
  // `Box`, `Tag` and `Product` count with their members, and `Bag` as a type and as a variable.
  expect(report.summary).toEqual({ exact: 15, widened: sources.length, dropped: 0 });
});

test("a member that has no C++ form is dropped, once, and fails strict", () => {
  const source = [
    "declare const hidden: unique symbol;",
    "export interface A { [hidden]: number; b: number }",
    "export interface Heir extends A {}",
    "export declare class C { static [hidden]: number; private secret }",
    "export declare const inline: { [hidden]: number };",
    "export {};",
  ];
  const { report } = generateFrom(source);
  expect(report.notes.map(({ name, status }) => `${name} ${status}`)).toEqual([
    "A.[hidden] dropped",
    "C.[hidden] dropped",
    "inline.[hidden] dropped",
  ]);
  expect(report.summary).toMatchObject({ widened: 0, dropped: 3 });
  expect(generateFrom(source, true).diagnostics[0]?.message).toMatch(/^A.\[hidden\] is dropped/);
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
