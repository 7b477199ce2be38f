import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const packageFolder: string = path.resolve(fileURLToPath(import.meta.url), "../..");
export const includeFolder: string = path.join(packageFolder, "runtime-cpp", "include");
export const cmakeFolder: string = path.join(packageFolder, "cmake");
export const templateFolder: string = path.join(packageFolder, "templates");

const manifest = fs.readFileSync(path.join(packageFolder, "package.json"), "utf8");
export const version: string = (JSON.parse(manifest) as { version: string }).version;
