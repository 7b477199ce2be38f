import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { blocksOf, nodesOf, textOf } from "../support/markdown.js";

const page = "from-typescript.md";

test('each cell under "You write" compiles', async () => {
  const blocks = await blocksOf(page);
  const codeIn = (language: string): string =>
    blocks.find((block) => block.language === language)?.code ?? "";
  const statements = (await nodesOf(root, "docs", page))
    .filter(({ type }) => type === "tableRow")
    .flatMap(({ children }) => children?.[1]?.children ?? [])
    .filter(({ type }) => type === "inlineCode")
    .map((cell) => `#line ${cell.position.start.line} "${page}"\n{ ${textOf(cell)}; }\n`);
  expect(statements.length).toBeGreaterThan(50);

  const cwd = writeTree(workFolder("from-typescript"), {
    "shop.d.ts": codeIn("ts"),
    "cells.cpp": `#include <vector>
      #include "shop.d.h"
      namespace js = tc::js;
      namespace jst = tc::jst;
      namespace shop = js::shop;
      jst::task<> cells(${codeIn("cpp")}) {\n${statements.join("")}}`,
  });
  generateFiles({ inputs: ["lib.dom", "shop.d.ts"], cwd, outputFile: "shop.d.h", integers: true });
  const flags = ["-Wno-unused", "-Wno-vexing-parse", "-ferror-limit=0"];
  expect(await compileErrors(cwd, "cells.cpp", flags)).toEqual([]);
});
