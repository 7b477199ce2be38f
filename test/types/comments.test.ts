import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { readText, temporaryFolder } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

function generateIn(files: Record<string, string>): { cwd: string; header: string } {
  const cwd = temporaryFolder(files);
  generateFiles({ inputs: ["input.d.ts"], cwd, lib: ["es5"], outputFile: "input.d.h" });
  return { cwd, header: readText(cwd, "input.d.h") };
}

/** The comment on each C++ function of this name, on one line. */
function commentsOn(name: string, header: string): string[] {
  const pattern = new RegExp(
    String.raw`/\*\*((?:[^*]|\*(?!/))*)\*/\n(?: *(?:template|\[\[nodiscard).*\n)*(?! *template).* ${name}\(`,
    "g",
  );
  return [...header.matchAll(pattern)].map(([, text = ""]) => text.replace(/[\s*]+/g, " ").trim());
}

test("a comment starts with the signature, and says which overload is widened", () => {
  const { header } = generateIn({
    "input.d.ts": `export interface Shelf {
      /** Its tag. */
      readonly label: string;
      stow(
        item: string, // by name
        /* how many */ count?: number,
      ): "a  // b";
      stow(level: 1 | 2): void;
      get depth(): number;
      set depth(to: number | string);
    }`,
  });
  expect(commentsOn("label", header)).toEqual(["`readonly label: string` Its tag."]);
  expect([...new Set(commentsOn("stow", header))]).toEqual([
    '`stow(item: string, count?: number): "a // b"`',
    "`stow(level: 1 | 2): void` Widened: it allows only some values, but C++ can pass any number",
  ]);
  expect(commentsOn("depth", header)[1]).toBe(
    "`get depth(): number; set depth(to: number | string)`",
  );
});

test("anonymous types of one shape lend each other no comment, and still convert", async () => {
  const { cwd, header } = generateIn({
    "input.d.ts": `type Inches = number; type Metres = number;
      export declare function legacy(): {
        /** In inches. @deprecated use metric() */
        breadth: number }[];
      export declare function metric(): {
        /** In metres. */
        breadth: number }[];
      export declare function short(): { reach: Inches };
      export declare function far(): { reach: Metres };`,
    "main.cpp": `#include "input.d.h"
      using namespace tc::js::input;
      double measure() {
        auto all = metric();
        all = legacy();
        return (*all.begin())->breadth();
      }
      static_assert(std::is_same_v<decltype(short_()), decltype(far())>);`,
  });
  expect(commentsOn("breadth", header)).toContain("`breadth: number` In metres.");
  expect(commentsOn("reach", header)).toEqual([]);
  expect(await compileErrors(cwd, "main.cpp", ["-Werror=deprecated-declarations"])).toEqual([]);
});
