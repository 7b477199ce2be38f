import path from "node:path";

/** A rule in the Make syntax that Make, Ninja and CMake all read. */
export function depfileText(targets: readonly string[], filesRead: readonly string[]): string {
  const head = `${targets.map(escapePath).join(" ")}:`;
  return `${[head, ...filesRead.map(escapePath)].join(" \\\n  ")}\n`;
}

function escapePath(file: string): string {
  return file
    .replaceAll(path.sep, "/")
    .replace(/(\\*)([ \t#])/g, "$1$1\\$2")
    .replace(/(?<!^[A-Za-z]):/g, "\\:")
    .replaceAll("$", "$$$$");
}
