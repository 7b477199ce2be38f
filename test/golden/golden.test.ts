/** One small header is checked in, so that a change of shape shows in review. `vitest -u` renews it. */
import { expect, test } from "vitest";
import { currentRuntimeVersion } from "../../scripts/lib/runtime-version.js";
import { generate } from "../../src/index.js";
import { runtimeVersion } from "../../src/installation.js";
import { compileErrors } from "../support/emscripten.js";
import { workFolder, writeTree } from "../support/folders.js";

const { files } = generate({
  inputs: ["shop.d.ts"],
  cwd: import.meta.dirname,
  lib: ["es5"],
  outDir: "out",
});
const header = files.find(({ path }) => /units.shop_\w+\.h$/.test(path ?? ""))?.text ?? "";

test("the header of shop.d.ts is the golden one", async () => {
  const stable = header.replace(runtimeVersion, "VERSION").replace(/(?<=TC_JS_PART_)\w+/g, "HASH");
  await expect(stable).toMatchFileSnapshot("shop.d.h");
});

test("the runtime's version follows its headers; `npm run format` renews it", () => {
  expect(runtimeVersion).toBe(currentRuntimeVersion());
});

test("a header of another version stops the compiler", async () => {
  const folder = writeTree(workFolder("old-header"), {
    "old.cpp": `${header.slice(0, header.indexOf("#ifndef TC_JS_UNIT")).replace(runtimeVersion, "1")}#endif`,
  });
  const errors = await compileErrors(folder, "old.cpp");
  expect(errors).toEqual([expect.stringContaining("generate the header again")]);
});
