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

const escapedWord = /(?:\\.|[^\s\\])+/g;

/** The files that a compiler's rule depends on. */
export function depfileSources(rule: string): string[] {
  const words = rule.match(escapedWord) ?? [];
  return words.slice(words.findIndex((word) => word.endsWith(":")) + 1).map(unescapePath);
}

/** A compiler's rule without the files below `folder`. */
export function withoutSourcesIn(folder: string, rule: string): string {
  return rule.replace(escapedWord, (word) =>
    path.resolve(unescapePath(word)).startsWith(folder + path.sep) ? "" : word,
  );
}

function unescapePath(word: string): string {
  return word.replace(/\\([ \t#:])/g, "$1").replaceAll("$$", "$");
}
