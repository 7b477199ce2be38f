import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { readText, root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { type Block, blocksOf } from "../support/markdown.js";

test.each([
  { name: "types.md", library: "lib.dom" },
  { name: "literals.md", library: "lib.es2020" },
])(
  "the examples of $name compile, but for the lines that say they do not",
  async ({ name, library }) => {
    const page = readText(root, "docs", name);
    const blocks = await blocksOf(name);
    const blocksIn = (language: string): Block[] =>
      blocks.filter((each) => each.language === language);
    const examples = blocksIn("cpp").map(
      ({ code, line }) => `void example_${line}() {\n#line ${line} "${name}"\n${code}}\n`,
    );
    const cwd = writeTree(workFolder(`manual/${name}`), {
      "shop.d.ts": blocksIn("ts")
        .map(({ code }) => code)
        .join(""),
      "examples.cpp": `#include "shop.d.h"
      namespace js = tc::js;
      namespace jst = tc::jst;
      namespace tc::js::shop {\n${examples.join("")}}`,
    });
    generateFiles({ inputs: [library, "shop.d.ts"], cwd, outputFile: "shop.d.h" });
    const errors = await compileErrors(cwd, "examples.cpp", ["-Wno-unused-variable"]);

    const marked = page
      .split("\n")
      .flatMap((text, position) => (text.endsWith("// does not compile") ? position + 1 : []));
    expect(marked.length).toBeGreaterThan(0);
    const failing = errors.map((error) => Number(/^\w+\.md:(\d+)/m.exec(error)?.[1]));
    expect(failing, errors.join("")).toEqual(marked);
  },
);
