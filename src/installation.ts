import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const packageFolder: string = path.resolve(fileURLToPath(import.meta.url), "../..");
export const includeFolder: string = path.join(packageFolder, "runtime-cpp", "include");
export const cmakeFolder: string = path.join(packageFolder, "cmake");
export const templateFolder: string = path.join(packageFolder, "templates");

const manifest = JSON.parse(fs.readFileSync(path.join(packageFolder, "package.json"), "utf8")) as {
  version: string;
  dependencies: Record<string, string>;
};
export const version: string = manifest.version;
export const dependencies: readonly string[] = Object.keys(manifest.dependencies);

const versionHeader = fs.readFileSync(
  path.join(includeFolder, "typescripten", "version.h"),
  "utf8",
);
/** The `TC_JS_RUNTIME_VERSION` that generated headers are written for. */
export const runtimeVersion: string =
  /#define TC_JS_RUNTIME_VERSION (\w+)/.exec(versionHeader)?.[1] ?? "";
