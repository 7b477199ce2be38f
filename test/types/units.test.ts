import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { readText, temporaryFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

function generateHeader(cwd: string, name: string): string {
  generateFiles({ inputs: [`${name}.d.ts`], cwd, lib: ["es5"], outputFile: `${name}.d.h` });
  return readText(cwd, `${name}.d.h`);
}

const shop = {
  "money.d.ts": "export interface Money { cents: number; parts: Array<'coin' | 'note'> }",
  "till.d.ts": "import { Money } from './money'; export declare function takings(): Money;",
  "bank.d.ts": "import { Money } from './money'; export declare function pay(sum: Money): void;",
  "main.cpp": `#include "till.d.h"
    #include "bank.d.h"
    void close() { tc::js::bank::pay(tc::js::till::takings()); }`,
};

test("headers of two runs share the units that they have in common", async () => {
  const cwd = temporaryFolder(shop);
  generateHeader(cwd, "till");
  generateHeader(cwd, "bank");
  expect(await compileErrors(cwd, "main.cpp")).toEqual([]);
});

test("two versions of a unit give an #error that says what to do", async () => {
  const addition = "declare global { interface Array<T> { last(): T } }";
  const cwd = temporaryFolder({ ...shop, "bank.d.ts": shop["bank.d.ts"] + addition });
  generateHeader(cwd, "till");
  generateHeader(cwd, "bank");
  const [first] = await compileErrors(cwd, "main.cpp");
  expect(first).toMatch(/different versions of lib_es: generate them in one run/);
});

const chart = `
  export interface Chart {
    legend: { position: "top" | "bottom"; font?: { size: number } };
    "line-width": number;
    line_width: string;
    options: Partial<Axis>;
    mark: { kind: "dot"; radius: number } | { kind: "bar"; width: number };
    resize(to: { width: number }, unit: "px" | "em"): { done: boolean };
  }
  export interface Axis { min: number; max: number }`;

/** The same shapes and literals, met before those of `Chart` and after them. */
const unrelated = (name: string): string => `
  export interface ${name} {
    side: "top" | "bottom"; text: { size: number }; axis: Partial<Axis>; "line width": boolean;
    scale(unit: "px" | "em"): { done: boolean };
  }`;

function publicTypeNames(header: string): string[] {
  const namespace = header.slice(header.lastIndexOf("namespace chart {"));
  return [...namespace.matchAll(/^using (\w+)/gm)].map(([, name = ""]) => name);
}

test("an unrelated edit renames nothing", () => {
  const cwd = temporaryFolder({ "chart.d.ts": chart });
  const before = generateHeader(cwd, "chart");
  writeTree(cwd, { "chart.d.ts": unrelated("Banner") + chart + unrelated("Title") });
  const after = generateHeader(cwd, "chart");

  const readable = ["legend_font", "legend_position", "mark_dot", "options", "resize_result"];
  for (const name of readable) expect(publicTypeNames(before)).toContain(`Chart_${name}`);
  expect(publicTypeNames(before)).not.toContain("Chart_mark");
  expect(publicTypeNames(after)).toEqual(expect.arrayContaining(publicTypeNames(before)));
  const lineWidths = (header: string): string[] => [
    ...new Set(header.match(/\bline_width\w*(?=\()/g)),
  ];
  expect(lineWidths(before)).toHaveLength(2);
  expect(lineWidths(after)).toEqual(expect.arrayContaining(lineWidths(before)));
});

test("types in one place with the same keys keep their names in any order", () => {
  const typesByName = (members: string): string[] => {
    const source = `type Loose<T> = { [K in "value"]?: T }; export declare const pair: [${members}];`;
    const header = generateHeader(temporaryFolder({ "chart.d.ts": source }), "chart");
    const named = header.matchAll(/^struct (chart_pair\w+) : .*\n.*\n *using types = (.*)/gm);
    return [...named].map(([, name, types]) => `${name} ${types}`).sort();
  };
  const names = typesByName("Loose<number>, Loose<string>");
  expect(names).toHaveLength(2);
  expect(typesByName("Loose<string>, Loose<number>")).toEqual(names);
});

test("a header is the same from whichever folder it is generated", () => {
  const headers = [temporaryFolder(shop), temporaryFolder(shop)].map((cwd) =>
    generateHeader(cwd, "till"),
  );
  expect(headers[1]).toBe(headers[0]);
});
