import { expect, test } from "vitest";
import { compileErrors } from "../support/emscripten.js";
import { workFolder, writeTree } from "../support/folders.js";
import { generateFiles, instantiationProgram } from "../support/generate.js";
import { expectedDomProperties } from "../types/checker-types.js";
import { specifiedMembers } from "./specifications.js";

test("lib.dom compiles with every member instantiated, and inherits WebIDL's integers", async () => {
  const cwd = workFolder("integers");
  const options = { inputs: ["lib.dom"], cwd, integers: true };
  generateFiles({ ...options, outputFile: "lib.d.h" });

  const specified = await specifiedMembers();
  const checks = expectedDomProperties().flatMap(({ owner, name, type }) => {
    const member = specified.get(owner)?.find((each) => each.name === name && !each.isStatic);
    return member && type === "double"
      ? `CHECK_TYPE(members<js::${owner}>->${name}(), ${member.integer ?? type});`
      : [];
  });
  expect(checks.length).toBeGreaterThan(3000);

  const program = `${instantiationProgram(options, "lib.d.h")}
    #include "check.h"
    namespace js = tc::js;
    template <class T> decltype(std::declval<T>().operator->().operator->()) members;
    ${checks.join("\n")}`;
  writeTree(cwd, { "instantiate.cpp": program });
  expect((await compileErrors(cwd, "instantiate.cpp")).join("")).toBe("");
});
