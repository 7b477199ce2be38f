// Formats the C++ files that git knows or, with --check, fails if that would change one.
import { execFileSync } from "node:child_process";
import { root, run } from "./lib/commands.js";

const files = execFileSync("git", ["ls-files", "-z", "*.h", "*.cpp", ":!*.d.h"], {
  cwd: root,
  encoding: "utf8",
});
const mode = process.argv.includes("--check") ? ["--dry-run", "--Werror"] : ["-i"];
// The npm package's, so that every machine has one version.
run("npx", ["--no", "--", "clang-format", ...mode, ...files.split("\0").filter(Boolean)]);
