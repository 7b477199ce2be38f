// Brings node_modules and dist/ up to date, and does nothing if they are.
import fs from "node:fs";
import path from "node:path";
import { fail, root, run } from "./lib/commands.js";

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

// Without the flag, npm links the global package to its temporary clone, and then deletes the clone.
const { npm_config_global: global, npm_config_install_links: installLinks } = process.env;
if (global === "true" && installLinks !== "true" && path.basename(root).startsWith("git-clone")) {
  fail("From a git URL, install with: npm install --global --install-links <URL>");
}
if (!hasLockedPackages()) {
  console.log("Installing typescripten's npm packages");
  // Under `npm install --global <git URL>`, this npm would inherit --global.
  run("npm", ["ci", "--global=false", "--include=dev", "--ignore-scripts"]);
}
if (!isBuilt()) {
  console.log("Building typescripten");
  run("npm", ["run", "--global=false", "--silent", "build", "--", "--noCheck"]);
}
