/** Names that are declared in one place and found in another. */
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { buildProgram } from "../support/emscripten.js";
import { temporaryFolder } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";

const project = {
  "node_modules/kit/package.json": '{ "name": "kit" }',
  "node_modules/kit/index.js": "module.exports = { LEVEL: 3, Saw: class {} };",
  "node_modules/kit/index.d.ts": `declare namespace Kit { const LEVEL: number; class Saw {} }
    declare module "kit" { export = Kit; }`,
  "base.d.ts": "export declare function first(): number;",
  "base.js": "exports.first = () => 1;",
  "plugin.d.ts": 'import "./base"; declare module "./base" { function extra(): number }',
  "plugin.js": 'require("./base").extra = () => 2;',
  "addon.d.ts": "export = greet; declare function greet(): string;",
  "page.d.ts": `declare function greet(who: string): string;
    declare class Meter {}
    declare let score: number;
    declare const out: string;`,
  "page.js": `const greet = (who) => "hello " + who;
    class Meter {}
    let score = 4;
    const out = "hidden by Emscripten's";`,
  "load-page.js": `require("vm").runInThisContext(require("fs").readFileSync("page.js", "utf8"));`,
  "main.cpp": `#include "all.h"
    namespace js = tc::js;
    namespace jst = tc::jst;
    int main() {
      js::score(js::score() + 1);
      js::console()->log(js::Kit::LEVEL(), jst::is<js::Kit::Saw>(js::any(js::kit::Saw(jst::create_js_object))));
      js::console()->log(js::base::first(), js::base::extra());
      js::console()->log(js::greet("you"), js::greet_("too"), js::score(), jst::is<js::Meter>(js::any(js::Meter(jst::create_js_object))));
      js::console()->log(jst::attempt([] { return js::out(); }).error()["message"]);
    }`,
};

test("export =, augmentations and a script's globals are reached where eval is forbidden", async () => {
  const cwd = temporaryFolder(project);
  const inputs = ["kit", "plugin.d.ts", "addon.d.ts", "page.d.ts"];
  generateFiles({ inputs, cwd, lib: ["es5"], outputFile: "all.h", importsFile: "imports.js" });
  const flags = ["--pre-js=imports.js", "--extern-pre-js=load-page.js", "-sDYNAMIC_EXECUTION=0"];
  const program = await buildProgram(cwd, ["main.cpp"], { flags });
  const nodeFlags = ["--disallow-code-generation-from-strings"];
  expect((await runInNode(program, [], { nodeFlags })).stdout.trim().split("\n")).toEqual([
    "3 true",
    "1 2",
    "hello you hello too 5 true",
    expect.stringContaining("Emscripten's variable of that name hides it"),
  ]);
});

const nodeTypes = {
  "node_modules/@types/node/package.json": '{ "name": "@types/node" }',
  "node_modules/@types/node/index.d.ts": `declare class Buffer { length: number }
    declare namespace NodeJS { interface Timeout {} }
    declare module "http" { class Server {} }`,
};

test.each([
  ['import { Server } from "http"; export declare function serve(): Server;', 0],
  ["export declare function body(): Buffer;", 0],
  ["export interface Job extends NodeJS.Timeout {}", 0],
  ["export declare function body(): Missing;", 1],
])("Node's types are loaded if they resolve something: %s", (source, warnings) => {
  const cwd = temporaryFolder({ ...nodeTypes, "input.d.ts": source });
  const { diagnostics, files } = generate({ inputs: ["input.d.ts"], cwd, lib: ["es5"] });
  expect(diagnostics).toHaveLength(warnings);
  expect(/TC_JS_UNIT_(node|http)_/.test(files[0]?.text ?? "")).toBe(warnings === 0);
});

test("a tsconfig that lists its types gets no others", () => {
  const cwd = temporaryFolder({
    ...nodeTypes,
    "input.d.ts": "export declare function body(): Buffer;",
    "tsconfig.json": '{ "compilerOptions": { "types": [], "lib": ["es5"] } }',
  });
  const { diagnostics } = generate({ inputs: ["input.d.ts"], cwd, tsconfigFile: "tsconfig.json" });
  expect(diagnostics).toMatchObject([{ message: "cannot resolve Buffer, so it is any" }]);
});
