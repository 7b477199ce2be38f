// Runs the cases' programs and wrong snippets on conda-forge's Emscripten, whose clang is recent.
// Further arguments go to vitest. With --keep-headers, it uses those that `npm test` has just made.
import fs from "node:fs";
import path from "node:path";
import { fail, root, run } from "./lib/commands.js";
import { canProvideFromConda, provideFromConda } from "./lib/conda.js";

const packages = ["emscripten=4.0.9"];
if (!canProvideFromConda(packages)) fail("Please install micromamba, which gets this Emscripten.");

// Only em++ goes on the PATH, since the package brings another Node too.
const folder = path.join(root, "build", "recent-bin");
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });
fs.symlinkSync(path.join(provideFromConda(packages), "em++"), path.join(folder, "em++"));

const args = process.argv.slice(2);
process.env.PATH = `${folder}${path.delimiter}${process.env.PATH}`;
process.env.TYPESCRIPTEN_RECENT = args.includes("--keep-headers") ? "keep-headers" : "generate";
const forVitest = args.filter((arg) => arg !== "--keep-headers");
run("npx", ["--no", "--", "vitest", "run", "test/cases.test.ts", ...forVitest]);
