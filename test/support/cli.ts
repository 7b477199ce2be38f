import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import type { Output } from "./checks.js";
import { root, temporaryFolder } from "./folders.js";

/** Runs what is in dist/, which `npm test` builds first. */
export const cliScript: string = path.join(root, "bin", "typescriptenc.js");

export async function typescriptenc(
  cwd: string,
  ...args: string[]
): Promise<Output & { exitCode?: number }> {
  return execa(process.execPath, [cliScript, ...args], {
    cwd,
    reject: false,
    stripFinalNewline: false,
  });
}

/** For `shell`: an environment in which this checkout's `typescriptenc` is a command. */
export function environmentWithCommand(): NodeJS.ProcessEnv {
  const folder = temporaryFolder();
  fs.symlinkSync(cliScript, path.join(folder, "typescriptenc"));
  return { PATH: folder + path.delimiter + process.env.PATH };
}

/** Runs shell commands as a user would type them. Throws if one fails. */
export async function shell(
  cwd: string,
  script: string,
  env: NodeJS.ProcessEnv = {},
): Promise<Output> {
  return execa("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, env });
}

/** The commands that `init` printed. */
export function printedCommands(stdout: string): string {
  return (stdout.match(/^ {2}\S.*/gm) ?? []).join("\n");
}
