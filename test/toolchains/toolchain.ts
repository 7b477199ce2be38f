import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { vi } from "vitest";
import { root, workFolder, writeTree } from "../support/folders.js";

/** An Emscripten: the one on the `PATH`, or that of a Debian suite. */
export class Toolchain {
  /** The words to put before a command so that it runs in this toolchain's installation. */
  readonly launcher: readonly string[];

  constructor(readonly suite?: string) {
    this.launcher = suite ? [path.join(root, "scripts", "with-emscripten.sh"), suite] : [];
  }

  /** Makes `em++` mean this one until the test ends. */
  select(): void {
    if (!this.suite) return;
    const words = this.launcher.map((word) => `'${word}'`).join(" ");
    const folder = writeTree(workFolder(`toolchains/bin-${this.suite}`), {
      "em++": `#!/bin/sh\nexec ${words} em++ "$@"\n`,
    });
    fs.chmodSync(path.join(folder, "em++"), 0o755);
    vi.stubEnv("PATH", `${folder}${path.delimiter}${process.env.PATH}`);
  }
}

/** Installs a tool that is too large for every checkout, and gives the path of its program. */
export async function provideFromNpm(program: string, ...packages: string[]): Promise<string> {
  const folder = path.join(root, "build", "tools", program);
  const file = path.join(folder, "node_modules", ".bin", program);
  if (!fs.existsSync(file))
    await execa("npm", ["install", "--no-save", "--prefix", folder, ...packages]);
  return file;
}

/** Debian's Emscripten comes without the Closure Compiler. */
export async function provideClosureCompiler(): Promise<void> {
  const name = "google-closure-compiler";
  vi.stubEnv("EM_CLOSURE_COMPILER", await provideFromNpm(name, `${name}@20260830.0.0`));
}
