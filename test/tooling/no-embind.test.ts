import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { build, cmakeLists, configure } from "../support/cmake.js";
import { temporaryFolder } from "../support/folders.js";
import { runInNode } from "../support/run.js";

const sources = {
  "glue.d.ts": "export function echo(value: any): any;",
  "glue.js": "exports.echo = (value) => value;",
  "use.cpp": `#include "glue.d.h"
    #include <cstdio>
    namespace js = tc::js;
    using js::glue::echo;
    [[gnu::weak]] void use_val() {}
    int main() {
      use_val();
      const bool constants = echo(js::undefined()) == js::undefined() &&
        echo(js::null()) == js::null() && echo(true) == true && echo(false) == false;
      // The last of these handles are counted in JavaScript, and later ones take their places.
      std::vector<js::any> many;
      for (int i = 0; i < 5000; ++i) many.push_back(echo(i));
      const js::any last = many.back();
      many.clear();
      const js::any text = echo(u"\\u00e9");
      std::printf("%d %g %s %d\\n", constants, last.get<double>(), text.get<std::string>().c_str(),
                  text.jst_id() < last.jst_id());
    }`,
  "val.cpp": `#include <emscripten/val.h>
    #include <cstdio>
    void use_val() { std::puts(emscripten::val("val").as<std::string>().c_str()); }`,
};

test("NO_EMBIND links a smaller program, in which val needs embind to be named", async () => {
  const project = temporaryFolder({
    ...sources,
    "CMakeLists.txt": cmakeLists(`add_library(use OBJECT use.cpp)
      add_typescripten_target(TARGET use INPUTS glue.d.ts OUTPUT glue.d.h LIB es5 LOAD node)
      add_executable(lean)
      add_typescripten_target(TARGET lean INPUTS lib.es5 OUTPUT es5.d.h LIB es5 NO_EMBIND)
      add_executable(named val.cpp)
      add_executable(unnamed EXCLUDE_FROM_ALL val.cpp)
      set_target_properties(named unnamed PROPERTIES TYPESCRIPTEN_NO_EMBIND ON)
      target_link_libraries(lean PRIVATE use)
      target_link_libraries(named PRIVATE use embind)
      target_link_libraries(unnamed PRIVATE use)`),
  });
  await configure(project);
  await build(project);
  const program = (name: string): string => path.join(project, "build", `${name}.js`);
  expect((await runInNode(program("lean"))).stdout).toBe("1 4999 é 1\n");
  expect(fs.readFileSync(program("lean"), "utf8")).not.toContain("_embind_register");
  // The imports' JavaScript is not left in the .wasm too.
  expect(fs.readFileSync(path.join(project, "build", "lean.wasm"), "latin1")).not.toContain("<::>");
  expect((await runInNode(program("named"))).stdout).toBe("val\n1 4999 é 1\n");
  await expect(build(project, { target: "unnamed" })).rejects.toThrow("undefined symbol: _emval_");
});

test("NO_EMBIND for a library is a configure error", async () => {
  const lists = cmakeLists(`add_library(use use.cpp)
    add_typescripten_target(TARGET use INPUTS glue.d.ts OUTPUT glue.d.h NO_EMBIND)`);
  await expect(configure(temporaryFolder({ ...sources, "CMakeLists.txt": lists }))).rejects.toThrow(
    "NO_EMBIND is for an executable",
  );
});
