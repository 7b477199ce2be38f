import path from "node:path";
import { expect, test } from "vitest";
import { build, cmakeLists, configure } from "../support/cmake.js";
import { temporaryFolder } from "../support/folders.js";
import { runInNode } from "../support/run.js";

/** The same C++ names in each, with other fields, values and result types. */
const library = (name: string, fields: string, mode: string, size: string) => ({
  [`${name}/glue.in`]: `export interface Options { ${fields} }
    export enum Mode { First = "${mode}" }
    export function show(options: Options, mode: Mode): string;
    export function size(): ${size};`,
  [`${name}/glue.js`]: `exports.show = (options, mode) => "${name} " + JSON.stringify(options) + mode;
    exports.size = () => ${size === "number" ? "1" : '"big"'};`,
  [`${name}/use.cpp`]: `#include "glue.d.h"
    namespace glue = tc::js::glue;
    std::string ${name}(tc::js::Date date) {
      const tc::js::any size = glue::size();
      return glue::show({.width = date->getTime()}, glue::Mode::First).str() + " " + size.call("toString").get<tc::js::string>().str();
    }`,
});

test("two libraries keep their own modules and types, from inputs that a rule writes", async () => {
  const project = temporaryFolder({
    ...library("audio", "width?: number", "a", "number"),
    ...library("video", "depth?: number; width?: number", "v", "string"),
    "CMakeLists.txt": cmakeLists(`function(add_part part lib)
        set(input \${CMAKE_CURRENT_SOURCE_DIR}/\${part}/glue.d.ts)
        add_custom_command(OUTPUT \${input} COMMAND \${CMAKE_COMMAND} -E sleep 1
          COMMAND \${CMAKE_COMMAND} -E copy \${CMAKE_CURRENT_SOURCE_DIR}/\${part}/glue.in \${input})
        add_library(\${part} STATIC \${part}/use.cpp)
        add_typescripten_target(TARGET \${part} INPUTS \${input} OUTPUT glue.d.h LIB \${lib})
      endfunction()
      add_part(audio es5)
      add_part(video es2015)
      add_executable(app main.cpp)
      target_link_libraries(app PRIVATE audio video)`),
    "main.cpp": `#include <cstdio>
      #include "glue.d.h"
      std::string audio(tc::js::Date), video(tc::js::Date);
      int main() {
        const tc::js::Date date(tc::jst::create_js_object, 5);
        std::printf("%s, %s\\n", audio(date).c_str(), video(date).c_str());
      }`,
  });
  await configure(project);
  await build(project);
  const { stdout } = await runInNode(path.join(project, "build", "app.js"));
  expect(stdout).toBe('audio {"width":5}a 1, video {"width":5}v big\n');
});
