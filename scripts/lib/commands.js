// These run before `npm ci`, so they use no package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = path.resolve(fileURLToPath(import.meta.url), "../../..");

/**
 * @param {readonly string[]} names Alternatives, best first. A path stands for itself.
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const extensions = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return names
    .flatMap((name) =>
      folders.flatMap((folder) =>
        extensions.map((extension) => path.resolve(folder, name + extension)),
      ),
    )
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/**
 * Runs a command in the project's folder, and ends this process if it fails.
 * @param {string} command
 * @param {readonly string[]} args
 */
export function run(command, args) {
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", shell });
  if (status !== 0) fail(`${command} failed${error ? `: ${error.message}` : ""}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
