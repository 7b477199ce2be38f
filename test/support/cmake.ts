import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { cmakeFolder } from "../../src/installation.js";

export function cmakeLists(
  body: string,
  getTypescripten = "find_package(typescripten 1.0 REQUIRED)",
): string {
  return `cmake_minimum_required(VERSION 3.21)\nproject(app CXX)\n${getTypescripten}\n${body}\n`;
}

/** Configures `<project>/build` for Emscripten, with this checkout as the package. Throws on failure. */
export async function configure(project: string, ...args: string[]): Promise<string> {
  const generator = args.includes("-G") ? [] : ["-G", "Ninja"];
  const all = ["cmake", "-B", "build", `-Dtypescripten_DIR=${cmakeFolder}`, ...generator, ...args];
  return (await execa("emcmake", all, { cwd: project, all: true })).all;
}

/** Gives what the build printed. Throws on failure. */
export async function build(project: string, { env = {}, target = "all" } = {}): Promise<string> {
  const args = ["--build", "build", "--parallel", "2", "--target", target];
  return (await execa("cmake", args, { cwd: project, env, all: true })).all;
}

export function generatedFile(project: string, target: string, name: string): string {
  return path.join(project, "build", "typescripten", target, name);
}

export function touch(file: string): void {
  fs.writeFileSync(file, fs.readFileSync(file));
}
