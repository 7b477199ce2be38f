// Formats the C++ files that git knows or, with --check, fails if that would change one.
import { execFileSync } from "node:child_process";
import { findProgram, root, run } from "./lib/commands.js";
import { ensureTools, tools } from "./lib/system-tools.js";

ensureTools([tools.clangFormat]);
const files = execFileSync("git", ["ls-files", "-z", "*.h", "*.cpp"], {
  cwd: root,
  encoding: "utf8",
});
const mode = process.argv.includes("--check") ? ["--dry-run", "--Werror"] : ["-i"];
run(findProgram(tools.clangFormat.programs) ?? "clang-format", [
  ...mode,
  ...files.split("\0").filter(Boolean),
]);
