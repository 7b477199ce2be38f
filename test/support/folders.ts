import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const supportFolder: string = import.meta.dirname;
export const root: string = path.resolve(supportFolder, "../..");

/** An empty `build/test/<name>`. It stays after the run, to look into. */
export function workFolder(name: string): string {
  const folder = path.join(root, "build", "test", name);
  fs.rmSync(folder, { recursive: true, force: true });
  // Emscripten's output is CommonJS, and the checkout's own package.json says otherwise.
  return writeTree(folder, { "package.json": "{}" });
}

/** A folder outside the checkout, removed after the current test, which must not be concurrent. */
export function temporaryFolder(files: Tree = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "typescripten-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return writeTree(folder, files);
}

/** Contents by relative path. */
export type Tree = Readonly<Record<string, string | Uint8Array>>;

export function writeTree(folder: string, files: Tree): string {
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return folder;
}

export function readText(...segments: string[]): string {
  return fs.readFileSync(path.join(...segments), "utf8");
}
