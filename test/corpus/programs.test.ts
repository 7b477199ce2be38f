import fs from "node:fs";
import path from "node:path";
import { beforeAll, test } from "vitest";
import { expectChecksToPass } from "../support/checks.js";
import { buildProgram } from "../support/emscripten.js";
import { readText } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";
import { checkPackage, dependenciesOf, install } from "./support.js";

const programs = path.join(import.meta.dirname, "programs");
let installed: string;

beforeAll(async () => {
  installed = await install("programs", dependenciesOf("programs.json"));
});

test.each(fs.readdirSync(programs))("%s gives the right answers in Node", async (name) => {
  const folder = path.join(installed, name);
  fs.cpSync(path.join(programs, name), folder, { recursive: true });
  const inputs = readText(folder, "inputs.txt").trim().split(" ");
  generateFiles({ cwd: folder, inputs, outputFile: "input.d.h", importsFile: "imports.js" });
  const program = await buildProgram(folder, ["main.cpp"], { flags: ["--pre-js=imports.js"] });
  expectChecksToPass(await runInNode(program));
});

test.each(["dayjs", "marked", "redux", "rxjs"])(
  "%s compiles with every member used",
  async (name) => {
    await checkPackage(installed, name);
  },
);
