import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { temporaryFolder } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

/** Expects the C++ statements to compile, and gives what is widened, with the reasons. */
async function widenedIn(declarations: string, statements: string): Promise<string[]> {
  const cwd = temporaryFolder({
    "input.d.ts": declarations,
    "main.cpp": `#include "input.d.h"
      using namespace tc::js;
      template <class T> constexpr bool is_any = std::is_same_v<T, any>;
      int main() { ${statements} }`,
  });
  const options = { inputs: ["input.d.ts"], cwd, lib: ["es5"], outputFile: "input.d.h" };
  const { report } = generateFiles(options);
  expect(await compileErrors(cwd, "main.cpp")).toEqual([]);
  return report.notes.map(({ name, reason }) => `${name}: ${reason}`);
}

function unionOf(count: number, member: (position: number) => string): string {
  return Array.from({ length: count }, (_, position) => member(position)).join(" | ");
}

test("a type that expands without end is cut five levels down", async () => {
  const widened = await widenedIn(
    `type Grow<T> = { [K in "value" | "more"]: K extends "value" ? T : Grow<T[]> };
     declare const grown: Grow<number>;`,
    `auto fifth = grown()->more()->more()->more()->more();
     static_assert(std::is_same_v<decltype(fifth->value()[0][0][0][0]), double>);
     static_assert(is_any<decltype(fifth->more())>);`,
  );
  expect(widened).toContain("grown: Grow is past the bound on computed types, and is cut to any");
});

test("a product of unions inside a computed type is cut, and its neighbours are not", async () => {
  const widened = await widenedIn(
    `type Row = ${unionOf(9, (i) => `{ row${i}: number }`)};
     type Column = ${unionOf(9, (i) => `{ column${i}: number }`)};
     type Crossed<A, B> = { [K in keyof A & keyof B]: A[K] & B[K] };
     declare const table: Crossed<{ cell: Row; title: { text: string } }, { cell: Column; title: { size: number } }>;`,
    `static_assert(is_any<decltype(table()->cell())>);
     static_assert(std::is_same_v<decltype(table()->title()->size()), double>);`,
  );
  expect(widened).toContainEqual(expect.stringMatching(/^table: .* is cut to any$/));
});

test("a long union of intersections that is written out stays whole", async () => {
  const widened = await widenedIn(
    `interface Stamped { at: number }
     type Action = ${unionOf(70, (i) => `Stamped & { type: "action${i}" }`)};
     declare const draft: Partial<{ action: Action }>;`,
    `static_assert(std::is_same_v<decltype(draft()->action()->at()), double>);`,
  );
  expect(widened).toEqual([]);
});
