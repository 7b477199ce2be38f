// Brings node_modules and dist/ up to date, and does nothing if they are.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./lib/commands.js";

/** @param {string} file */
function readJson(file) {
  return JSON.parse(fs.readFileSync(path.join(root, file), "utf8"));
}

/** @param {string} file */
function modified(file) {
  return fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function hasLockedPackages() {
  return Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional }]) => {
      const manifest = path.join(folder, "package.json");
      return (
        folder === "" ||
        optional ||
        (modified(manifest) > 0 && readJson(manifest).version === version)
      );
    },
  );
}

function isBuilt() {
  const built = modified("dist/index.js");
  const sources = fs.readdirSync(path.join(root, "src"), { recursive: true, encoding: "utf8" });
  return sources.every((file) => modified(path.join("src", file)) < built);
}

if (!hasLockedPackages()) {
  console.log("Installing typescripten's npm packages");
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
}
if (!isBuilt()) {
  console.log("Building typescripten");
  run("npm", ["run", "--silent", "build", "--", "--noCheck"]);
}
