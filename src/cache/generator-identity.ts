import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { dependencies, runtimeVersion, templateFolder } from "../installation.js";
import { digestOf } from "../model/observations.js";

/**
 * Changes with all that could make this installation write other text. A version number would not do,
 * since a checkout changes without one. Node's version decides which letters an identifier may have.
 */
export function generatorIdentity(): string {
  const code = path.dirname(import.meta.dirname);
  const files = [...filesIn(code), ...filesIn(templateFolder)];
  const manifests = dependencies.flatMap(manifestOf);
  const digests = [...files, ...manifests].map((file) => digestOf(fs.readFileSync(file)));
  // A depfile names TypeScript's libraries by their paths, so the manifests' places count too.
  return digestOf(JSON.stringify([process.version, runtimeVersion, manifests, digests]));
}

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.d)\.([jt]s|mustache)$/.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

/** A package's `exports` may hide its package.json from `require.resolve`. */
function manifestOf(name: string): string[] {
  return (createRequire(import.meta.url).resolve.paths(name) ?? [])
    .map((folder) => path.join(folder, name, "package.json"))
    .filter((file) => fs.existsSync(file))
    .slice(0, 1)
    .map((file) => fs.realpathSync(file));
}
