import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { readText, root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

const page = readText(root, "docs/types.md");

function blocksOf(language: string): { code: string; line: number }[] {
  const fenced = new RegExp(`(?<=^\`\`\`${language}\\n)[^]*?(?=^\`\`\`)`, "gm");
  return [...page.matchAll(fenced)].map(({ 0: code, index }) => ({
    code,
    line: page.slice(0, index).split("\n").length,
  }));
}

test("the examples of docs/types.md compile, but for the lines that say they do not", async () => {
  const examples = blocksOf("cpp").map(
    ({ code, line }) => `void example_${line}() {\n#line ${line} "types.md"\n${code}}\n`,
  );
  const cwd = writeTree(workFolder("manual"), {
    "shop.d.ts": blocksOf("ts")
      .map(({ code }) => code)
      .join(""),
    "examples.cpp": `#include "shop.d.h"
      namespace js = tc::js;
      namespace jst = tc::jst;
      namespace tc::js::shop {\n${examples.join("")}}`,
  });
  generateFiles({ inputs: ["lib.dom", "shop.d.ts"], cwd, outputFile: "shop.d.h" });
  const errors = await compileErrors(cwd, "examples.cpp", ["-Wno-unused-variable"]);

  const marked = page
    .split("\n")
    .flatMap((text, position) => (text.endsWith("// does not compile") ? position + 1 : []));
  expect(marked.length).toBeGreaterThan(0);
  const failing = errors.map((error) => Number(/^types\.md:(\d+)/m.exec(error)?.[1]));
  expect(failing, errors.join("")).toEqual(marked);
});
