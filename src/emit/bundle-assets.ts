/** The files that bundled code refers to, which go into the bundle as `data:` URLs. */
import fs from "node:fs";
import path from "node:path";
import type * as Esbuild from "esbuild";

/** What `import.meta` is called in a bundle. */
export const metaName = "typescriptenMeta";

const mediaTypes: Readonly<Record<string, string>> = {
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ...Object.fromEntries(
    ["png", "gif", "jpeg", "webp", "avif"].map((name) => [`.${name}`, `image/${name}`]),
  ),
  ".jpg": "image/jpeg",
  ...Object.fromEntries(
    ["woff", "woff2", "ttf", "otf"].map((name) => [`.${name}`, `font/${name}`]),
  ),
  ".eot": "application/vnd.ms-fontobject",
};
const textTypes: Readonly<Record<string, string>> = {
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".json": "application/json",
  ".css": "text/css",
};

/** Importing one of these files, or naming it in a style sheet, gives its URL. */
export const assetLoaders: Readonly<Record<string, Esbuild.Loader>> = Object.fromEntries(
  Object.keys(mediaTypes).map((extension) => [extension, "dataurl"]),
);

const sectionOrReference = new RegExp(
  String.raw`^ *// (.+)$|new URL\(\s*("(?:[^"\\\n]|\\["\\])+"),\s*${metaName}\.url\s*\)`,
  "gm",
);

/**
 * Embeds the file of each `new URL("file", import.meta.url)`. `code` is not yet minified, so a comment
 * with the name of a source, one of `sources`, starts the code that came from it.
 */
export function embedAssets(
  code: string,
  sources: readonly string[],
  cwd: string,
): { code: string; assets: string[] } {
  const known = new Set(sources);
  const assets = new Set<string>();
  let folder = cwd;
  const embed = (whole: string, comment?: string, literal = '""'): string => {
    if (comment !== undefined) {
      if (known.has(comment)) folder = path.resolve(cwd, comment, "..");
      return whole;
    }
    const name = JSON.parse(literal) as string;
    const file = path.resolve(folder, name);
    if (path.isAbsolute(name) || !isFile(file)) return whole;
    assets.add(file);
    const extension = path.extname(file);
    const type = mediaTypes[extension] ?? textTypes[extension] ?? "application/octet-stream";
    return `new URL("data:${type};base64,${fs.readFileSync(file, "base64")}")`;
  };
  return { code: code.replace(sectionOrReference, embed), assets: [...assets] };
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
