/** The recent clang and clangd that most users have. Debian 12's are too old to show the same. */
import path from "node:path";
import { canProvideFromConda, provideFromConda } from "../../scripts/lib/conda.js";

const emscripten = ["emscripten=4.0.9"];
const clangTools = ["clang-tools=21"];

export const hasRecentTools: boolean = [emscripten, clangTools].every(canProvideFromConda);

export function recentEmscriptenFolder(): string {
  return provideFromConda(emscripten);
}

export function clangdProgram(): string {
  return path.join(provideFromConda(clangTools), "clangd");
}
