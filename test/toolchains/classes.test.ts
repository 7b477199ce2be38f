/** What needs a recent Emscripten: C++ classes under a content policy, and `--emit-tsd`. */
import fs from "node:fs";
import path from "node:path";
import { execa, execaNode } from "execa";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { useRatings } from "../examples/rating.js";
import { expectChecksToPass } from "../support/checks.js";
import { buildProgram } from "../support/emscripten.js";
import { visitFolder } from "../support/examples.js";
import { readText, root, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";
import { Toolchain } from "./toolchain.js";

const tsc = path.join(root, "node_modules", "typescript", "bin", "tsc");

beforeEach(() => new Toolchain("sid").select());
afterEach(() => vi.unstubAllEnvs());

test("the rating example runs under a content security policy", async () => {
  const source = path.join(root, "example", "rating");
  if (!fs.existsSync(path.join(root, "example", "node_modules", "lit")))
    await execa("npm", ["install", "--ignore-scripts"], { cwd: path.dirname(source) });
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self' 'wasm-unsafe-eval'">`;
  const folder = writeTree(workFolder("toolchains/rating"), {
    "index.html": readText(source, "index.html").replace("<title>", `${policy}<title>`),
    "style.css": readText(source, "style.css"),
    "try-eval.js": `try { eval("0"); } catch { window.isEvalRefused = true; }`,
  });
  generateFiles({
    inputs: ["lib.dom", "lit"],
    cwd: source,
    integers: true,
    outputFile: path.join(folder, "web.d.h"),
    importsFile: path.join(folder, "imports.js"),
    bundleFile: path.join(folder, "bundle.js"),
  });
  const scripts = [
    "--pre-js=imports.js",
    "--extern-pre-js=bundle.js",
    "--extern-pre-js=try-eval.js",
  ];
  await buildProgram(folder, [path.join(source, "main.cpp")], {
    flags: ["-O2", "-sDYNAMIC_EXECUTION=0", ...scripts],
    output: "rating.js",
  });
  await visitFolder("rating", folder, async (visit) => {
    await useRatings(visit);
    expect(await visit.page.evaluate("window.isEvalRefused")).toBe(true);
  });
});

test("--emit-tsd shows the TypeScript types of handles", async () => {
  const folder = workFolder("toolchains/exports");
  fs.cpSync(path.join(import.meta.dirname, "exports"), folder, { recursive: true });
  fs.renameSync(path.join(folder, "use.txt"), path.join(folder, "use.ts"));
  generateFiles({ inputs: ["shop.d.ts"], cwd: folder, lib: ["es2020"], outputFile: "input.d.h" });
  const flags = ["--emit-tsd=main.d.ts"];
  expectChecksToPass(await runInNode(await buildProgram(folder, ["main.cpp"], { flags })));

  expect(readText(folder, "main.d.ts")).toContain('title(_0: import("./shop.js").Book): string;');
  const options = ["--strict", "--noEmit", "--ignoreConfig", "--lib", "es2020"];
  const { stdout } = await execaNode(tsc, [...options, "use.ts"], { cwd: folder, reject: false });
  expect(stdout).toBe("");
});
