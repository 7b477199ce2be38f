// The runtime's version is a digest of its headers, so no change can forget to raise it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { root } from "./commands.js";

const folder = path.join(root, "runtime-cpp", "include", "typescripten");
export const versionFile = path.join(folder, "version.h");

/** What `TC_JS_RUNTIME_VERSION` has to be. */
export function currentRuntimeVersion() {
  const hash = createHash("sha256");
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const name of names.map((each) => each.replaceAll(path.sep, "/")).sort()) {
    if (!name.endsWith(".h") || name === "version.h") continue;
    const text = fs.readFileSync(path.join(folder, name), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${name}\n${text}`);
  }
  return `0x${hash.digest("hex").slice(0, 7)}`;
}
