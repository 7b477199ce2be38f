import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { temporaryFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

test("the DOM's console and timers win, whichever header comes first", async () => {
  const cwd = temporaryFolder({ "sums.d.ts": "export declare function twice(x: number): number;" });
  generateFiles({ inputs: ["sums.d.ts"], cwd, lib: ["es5", "dom"], outputFile: "sums.h" });
  const only = ["console", "Console", "setTimeout"];
  generateFiles({ inputs: ["lib.dom"], cwd, lib: ["es5", "dom"], only, outputFile: "dom.h" });
  const uses = `namespace js = tc::js;
    static_assert(std::is_same_v<decltype(js::console()), js::Console>);
    using namespace tc::js;
    static_assert(std::is_same_v<decltype(console()), js::Console>);
    void wait() {
      console()->timeStamp("only the DOM's has this");
      setTimeout([] {}, 1);
      js::clearTimeout(js::setTimeout("only the DOM's takes text", 1));
    }`;
  for (const headers of [
    ["sums.h", "dom.h"],
    ["dom.h", "sums.h"],
  ]) {
    const includes = headers.map((name) => `#include "${name}"\n`).join("");
    writeTree(cwd, { "main.cpp": includes + uses });
    expect(await compileErrors(cwd, "main.cpp")).toEqual([]);
  }
});
