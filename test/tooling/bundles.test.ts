/** What the imports file and the bundle do with a package, seen from a stand-in for a program. */
import path from "node:path";
import { expect, test } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import type { GenerateOptions } from "../../src/model/options.js";
import { readText, temporaryFolder, type Tree, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";

const declared = "export const value: unknown;";

/** Starts as Emscripten's output does, and then reports each module's `value`. */
function program(scripts: string): string {
  return `var Module = {}; ${scripts}
    function preRun() {}
    async function run() {
      const modules = Object.values(Module.typescriptenModules);
      const values = await Promise.all(modules.map(({ value }) => value));
      console.log((globalThis.reported = JSON.stringify(values)));
    }
    run();`;
}

function generateIn(files: Tree, options: Partial<GenerateOptions>) {
  const cwd = temporaryFolder(files);
  const outputs = { importsFile: "imports.js", bundleFile: "bundle.js", depfile: "depfile" };
  const { diagnostics } = generateFiles({ inputs: [], cwd, lib: ["es5"], ...outputs, ...options });
  writeTree(cwd, {
    "program.cjs": program(readText(cwd, "bundle.js") + readText(cwd, "imports.js")),
    "index.html": '<style>p { margin: 1px }</style><p></p><script src="program.js"></script>',
  });
  writeTree(cwd, { "program.js": readText(cwd, "program.cjs") });
  return { cwd, diagnostics };
}

const inNode = async (cwd: string): Promise<unknown> =>
  JSON.parse((await runInNode(path.join(cwd, "program.cjs"))).stdout);

test("a bundle holds top-level await, style sheets and assets", async () => {
  const { cwd, diagnostics } = generateIn(
    {
      "node_modules/rich/package.json": '{ "type": "module" }',
      "node_modules/rich/index.d.ts": declared,
      "node_modules/rich/index.js": `import "./look.css";
        import url from "./empty.wasm";
        import { table } from "./data/table.js";
        const { module } = await WebAssembly.instantiateStreaming(fetch(url));
        const { padding, margin } = getComputedStyle(document.querySelector("p"));
        export const value = [!!module, await table, padding, margin, import.meta.url.split("/").pop()];`,
      "node_modules/rich/look.css": "p { padding: 7px; margin: 7px; background: url(dot.svg) }",
      "node_modules/rich/dot.svg": "<svg/>",
      "node_modules/rich/empty.wasm": Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0),
      "node_modules/rich/data/table.js":
        "export const table = fetch(new URL('table.bin', import.meta.url)).then((r) => r.text());",
      "node_modules/rich/data/table.bin": "rows",
    },
    { inputs: ["rich"] },
  );
  expect(diagnostics).toEqual([]);
  expect(readText(cwd, "depfile")).toContain("table.bin");
  await withPage(cwd, async (page, url) => {
    await page.goto(url);
    const reported = await page.waitForFunction("globalThis.reported");
    expect(await reported.jsonValue()).toBe('[[true,"rows","7px","1px","program.js"]]');
  });
});

test.each([
  ['import "./look.css";', "leaves out the style sheets: Could not resolve"],
  ['import * as wasm from "./a.wasm"; wasm.f();', "a .wasm file is imported as a module"],
])("%s is a warning", (code, message) => {
  const files = { "look.css": "p { background: url(gone.png) }", "a.wasm": "" };
  const { diagnostics } = generateIn(
    { ...files, "glue.d.ts": declared, "glue.mjs": code },
    { inputs: ["glue.d.ts"] },
  );
  expect(diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});

test("Node loads what `import` would, and a file behind an alias", async () => {
  const exports = {
    ".": { require: "./wrong.cjs", node: { import: "./index.js" } },
    "./*": "./wrong.cjs",
    "./parts/*": [{ worker: "./wrong.cjs" }, { import: "./lib/*.js" }],
  };
  const { cwd } = generateIn(
    {
      "node_modules/@shop/till/package.json": JSON.stringify({ type: "module", exports }),
      "node_modules/@shop/till/index.d.ts": declared,
      "node_modules/@shop/till/index.js": 'export const value = "root";',
      "node_modules/@shop/till/lib/tax.d.ts": declared,
      "node_modules/@shop/till/lib/tax.js": 'export const value = "tax";',
      "node_modules/@shop/till/wrong.cjs": 'exports.value = "wrong";',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@app/*": ["./src/*"] } } }',
      "src/util.d.ts": declared,
      "src/util.js": 'exports.value = "alias";',
    },
    { inputs: ["@shop/till", "@shop/till/parts/tax", "@app/util"], tsconfigFile: "tsconfig.json" },
  );
  expect(await inNode(cwd)).toEqual(["root", "tax", "alias"]);
});

test("with no inputs, a tsconfig supplies its files", async () => {
  const files = {
    "tsconfig.json": '{ "include": ["api"], "exclude": ["api/old.d.ts"] }',
    ...Object.fromEntries(
      ["api/one", "api/old", "other"].flatMap((name) => [
        [`${name}.d.ts`, declared],
        [`${name}.js`, `exports.value = "${name}";`],
      ]),
    ),
  } as Tree;
  expect(await inNode(generateIn(files, { tsconfigFile: "tsconfig.json" }).cwd)).toEqual([
    "api/one",
  ]);
  expect(() => generateIn({ "tsconfig.json": "{}" }, { tsconfigFile: "tsconfig.json" })).toThrow(
    "No inputs were found",
  );
});

test("two imports files with different modules of one name are refused", async () => {
  const cwd = temporaryFolder();
  const scripts = ["audio", "video"].map((part) => {
    writeTree(cwd, { [`${part}/glue.d.ts`]: declared, [`${part}/glue.js`]: "" });
    generateFiles({ inputs: [`${part}/glue.d.ts`], cwd, lib: ["es5"], importsFile: `${part}.js` });
    return readText(cwd, `${part}.js`);
  });
  writeTree(cwd, { "program.cjs": program(scripts.join("")) });
  await expect(inNode(cwd)).rejects.toThrow("are both the module 'glue'");
});
