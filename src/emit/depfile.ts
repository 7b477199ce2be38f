import path from "node:path";

/** A rule in the Make syntax that Make, Ninja and CMake all read. */
export function depfileText(targets: readonly string[], filesRead: readonly string[]): string {
  return ruleText(targets.map(escapePath), filesRead.map(escapePath));
}

/** The same for a Makefile that runs in `cwd`, and reads the rule with `include`. */
export function makefileRuleText(
  targets: readonly string[],
  filesRead: readonly string[],
  cwd: string,
): string {
  const sources = filesRead.map((file) => (file.includes("=") ? path.relative(cwd, file) : file));
  return ruleText(withSafeStart(targets.map(escapePath)), withSafeStart(sources.map(escapePath)));
}

function ruleText(targets: readonly string[], sources: readonly string[]): string {
  return `${[`${targets.join(" ")}:`, ...sources].join(" \\\n  ")}\n`;
}

/** Make takes a list whose first word has a `=` for an assignment, and has no escape for that. */
function withSafeStart(words: readonly string[]): string[] {
  const plain = words.find((word) => !word.includes("="));
  return plain === undefined
    ? words.map((word) => word.replaceAll("=", "$$(strip =)"))
    : [plain, ...words.filter((word) => word !== plain)];
}

function escapePath(file: string): string {
  return file
    .replaceAll(path.sep, "/")
    .replace(/(\\*)([ \t#])/g, "$1$1\\$2")
    .replace(/(?<!^[A-Za-z]):/g, "\\:")
    .replaceAll("$", "$$$$");
}
