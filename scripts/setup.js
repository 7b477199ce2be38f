// Installs whatever `npm start` (or, with --test, `npm test`) lacks, and builds the compiler.
import { fail } from "./lib/commands.js";
import { ensureTools, tools } from "./lib/system-tools.js";

if (!process.features.require_module) {
  fail(`Please install Node 20.19, 22.12 or later; this is ${process.version}.`);
}

const forTests = process.argv.includes("--test") ? [tools.make, tools.ccache] : [];
ensureTools([tools.emscripten, tools.cmake, tools.ninja, tools.chromium, ...forTests]);
await import("./build.js");
