/** Builds the code of docs/recipes.md, and uses each recipe in Chromium. */
import path from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { environmentWithCommand, printedCommands, shell, typescriptenc } from "../support/cli.js";
import { readText, root, temporaryFolder, workFolder, writeTree } from "../support/folders.js";
import { type Block, blocksOf } from "../support/markdown.js";

const blocks = await blocksOf("recipes.md");
const unlabelled = (language: string): Block[] =>
  blocks.filter((block) => block.language === language && block.label === undefined);
const labelled = (label: string): string =>
  blocks.find((block) => block.label === label)?.code ?? "";
const joined = (some: readonly Block[]): string => some.map(({ code }) => code).join("");

/** To parse the DOM once, the recipes are namespaces of one program. The page's title picks one. */
function programOf(recipes: readonly Block[]): string {
  const include = /^#include .*/gm;
  const namespaces = recipes.map(({ code, line }) => {
    const body = code.replace(include, "").replace(/^int main\(\)/m, "void main()");
    return `namespace recipe_${line} {\n#line ${line} "recipes.md"\n${body}}\n`;
  });
  const calls = recipes.map(
    ({ heading, line }) => `if (js::document()->title() == "${heading}") recipe_${line}::main();\n`,
  );
  const includes = joined(recipes).match(include) ?? [];
  return [labelled("prelude"), ...includes, ...namespaces, "int main() {", ...calls, "}"].join(
    "\n",
  );
}

const shows =
  (text: string) =>
  (page: Page): Promise<void> =>
    expect.poll(() => page.innerText("body"), { timeout: 30_000 }).toBe(text);

const checks: Record<string, (page: Page) => Promise<void>> = {
  "A game loop": async (page) => {
    await page.locator("canvas").waitFor();
    await page.keyboard.down("ArrowRight");
    await shows("You made it")(page);
  },
  "Typed JSON and custom events": shows("Ada has 3"),
  "Awaiting a callback": shows("3 2 1 Go"),
  "A worker": shows("The sum is 6"),
  WebGL: async (page) => {
    await page.locator("canvas").waitFor();
    const centre = await page.evaluate(`{
      const gl = document.querySelector("canvas").getContext("webgl2"), pixel = new Uint8Array(4);
      gl.readPixels(150, 75, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      [...pixel];
    }`);
    expect(centre).toEqual([0, 255, 0, 255]);
  },
  "Exposing C++ to the page": shows("Hello, Ada: 3"),
  "A custom element": shows("Hello, Ada"),
  "Moving from emscripten::val": shows("Half moved"),
};

test("each program does what its recipe says, in a project from init", async () => {
  const recipes = unlabelled("cpp");
  expect(recipes.map(({ heading }) => heading)).toEqual(Object.keys(checks));
  const cwd = workFolder("recipes");
  const commands = printedCommands((await typescriptenc(cwd, "init", "app")).stdout);
  const files = blocks.flatMap(({ label = "", code }) =>
    /^\w+\.[\w.]+$/.test(label) ? [[label, code] as const] : [],
  );
  const project = writeTree(path.join(cwd, "app"), {
    ...Object.fromEntries(files),
    "CMakeLists.txt": readText(cwd, "app/CMakeLists.txt") + joined(unlabelled("cmake")),
    "main.cpp": programOf(recipes),
  });
  await shell(cwd, commands, { CXXFLAGS: "-Wall -Wextra -Werror" });

  const site = path.join(project, "build");
  await withPage(site, async (page, url) => {
    for (const [title, check] of Object.entries(checks)) {
      const script = joined(unlabelled("js").filter(({ heading }) => heading === title));
      writeTree(site, {
        "index.html": `<!doctype html><meta charset="utf-8"><title>${title}</title>
          <body><script src="app.js"></script><script>${script}</script>`,
      });
      await page.goto(url);
      try {
        await check(page);
      } finally {
        expect(await page.pageErrors(), title).toEqual([]);
      }
    }
  });
});

test("the existing CMake project builds and runs", async () => {
  const cwd = temporaryFolder({
    // The other test covers the DOM, which would cost most of the time here.
    "CMakeLists.txt": labelled("existing/CMakeLists.txt").replace("lib.dom", "lib.es5"),
    "game.cpp": "void greet(); int main() { greet(); }",
    "platform_web.cpp": `#include "web.d.h"
      void greet() { tc::js::console()->log("from the library"); }`,
  });
  const script = `${labelled("existing")}node build-web/game.js`;
  const { stdout } = await shell(cwd, script, environmentWithCommand());
  expect(stdout).toMatch(/from the library$/);
});

// The tests of the examples run these files.
test("the Vite recipe quotes the Vite example", () => {
  const quoted = blocks.filter(({ label }) => label?.startsWith("example/"));
  expect(quoted.length).toBeGreaterThan(0);
  for (const { label = "", code } of quoted) expect(readText(root, label)).toContain(code);
});
