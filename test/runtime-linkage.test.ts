import fs from "node:fs";
import { expect, test } from "vitest";
import { compileObject } from "./support/emscripten.js";
import { workFolder, writeTree } from "./support/folders.js";

/** The runtime's imports and exports that the object of a function with this body mentions. */
async function linkedBy(body: string): Promise<string[]> {
  const folder = writeTree(workFolder("runtime-linkage"), {
    "main.cpp": `#include <typescripten/typescripten.h>\nvoid use() { ${body} }\n`,
  });
  const object = fs.readFileSync(await compileObject(folder, "main.cpp", [], "main.o"), "latin1");
  return [...new Set(object.match(/tc_js_[a-z_]+/g))];
}

test("the runtime adds no JavaScript and no export until it is used", async () => {
  expect(await linkedBy("")).toEqual([]);
  const attempting = await linkedBy("(void)tc::jst::attempt([] {});");
  expect(attempting).toContain("tc_js_invoke");
  expect(attempting).not.toContain("tc_js_new_callback");
});
