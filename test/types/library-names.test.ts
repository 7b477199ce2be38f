import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { temporaryFolder } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

test("an anonymous type of the ES library has the name of each of its places", async () => {
  const cwd = temporaryFolder({
    "main.cpp": `#include "es.h"
      using namespace tc::js;
      static_assert(std::is_same_v<Array_toLocaleString_options, ReadonlyArray_toLocaleString_options>);
      static_assert(std::is_same_v<ObjectConstructor_create_properties, Object_create_properties>);
      static_assert(std::is_same_v<ObjectConstructor_assign_T, Object_keys_o>);`,
  });
  generateFiles({ inputs: ["lib.esnext"], cwd, outputFile: "es.h" });
  expect(await compileErrors(cwd, "main.cpp")).toEqual([]);
});
