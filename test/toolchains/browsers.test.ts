/** Programs in Firefox, and programs that pass through webpack. */
import { execa } from "execa";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { basics, mainLoops, sleeps } from "../modes/expectations.js";
import { modeFolder, sourceOf } from "../modes/mode.js";
import { buildProgram } from "../support/emscripten.js";
import { withFirefox } from "../support/firefox.js";
import { writeTree } from "../support/folders.js";
import { provideFromNpm, Toolchain } from "./toolchain.js";

const loading = ["--pre-js=imports.js", "--extern-pre-js=bundle.js"];
const patience = { timeout: 60_000 };

/** Runs the scenario that the address names after `?`. An uncaught error is a line too. */
const pageFor = (script: string): string => `<!doctype html><meta charset="utf-8"><script>
  var lines = [], Module = { arguments: [location.search.slice(1)] };
  onerror = (message) => lines.push(message);
  onunhandledrejection = ({ reason }) => lines.push(String(reason));
</script><script src="${script}"></script>`;

beforeEach(() => new Toolchain("sid").select());
afterEach(() => vi.unstubAllEnvs());

test.each([
  { program: "leaving", flags: [], expected: mainLoops },
  { program: "sleeping", flags: ["-sASYNCIFY"], expected: sleeps },
])("sid $program in Firefox", async ({ program, flags, expected }) => {
  const folder = writeTree(modeFolder("toolchains/firefox"), { "index.html": pageFor("main.js") });
  await buildProgram(folder, [sourceOf(program)], { flags: [...loading, ...flags] });
  await withFirefox(folder, async ({ open, evaluate }) => {
    for (const [scenario, { says, aborts }] of Object.entries(expected)) {
      await open(`index.html?${scenario}`);
      const wanted: unknown = aborts
        ? expect.arrayContaining([expect.stringContaining(aborts)])
        : says;
      await expect
        .poll(() => evaluate("lines"), { ...patience, message: scenario })
        .toEqual(wanted);
    }
  });
});

test("sid program with its imports and bundle, through webpack", async () => {
  const cwd = writeTree(modeFolder("toolchains/webpack"), {
    "index.html": pageFor("dist/main.js"),
    "entry.js": 'require("./program.js")();',
  });
  await buildProgram(cwd, [sourceOf("basics")], {
    flags: [...loading, "-sENVIRONMENT=web", "-sMODULARIZE"],
    output: "program.js",
  });
  const webpack = await provideFromNpm("webpack", "webpack@5", "webpack-cli@6");
  await execa(
    webpack,
    ["./entry.js", "--mode=production", "--no-performance", "--fail-on-warnings"],
    { cwd },
  );
  await withPage(cwd, async (page, url) => {
    await page.goto(url);
    await expect.poll(() => page.evaluate("lines"), patience).toEqual(basics.basics?.says);
  });
});
