// Programs from conda-forge, for the checks that need a newer one than Debian has.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { findProgram, root } from "./commands.js";

const cacheFolder = process.env.TYPESCRIPTEN_CONDA_CACHE ?? path.join(root, ".cache", "conda");

/** @param {readonly string[]} packages */
function folderOf(packages) {
  return path.join(cacheFolder, packages.join("+").replace(/[^\w.+-]+/g, "-"));
}

/**
 * Whether `provideFromConda` can give these packages on this machine.
 * @param {readonly string[]} packages
 */
export function canProvideFromConda(packages) {
  return isInstalled(folderOf(packages)) || findProgram(["micromamba"]) !== undefined;
}

/** @param {string} folder */
function isInstalled(folder) {
  return fs.existsSync(path.join(folder, ".ready"));
}

/**
 * Installs packages into a cache folder of their own, unless they are there already.
 * @param {readonly string[]} packages As micromamba takes them, such as `emscripten=4.0.9`.
 * @returns {string} The folder that holds their programs.
 */
export function provideFromConda(packages) {
  const folder = folderOf(packages);
  if (!isInstalled(folder)) {
    const micromamba = findProgram(["micromamba"]);
    if (!micromamba) {
      throw new Error(
        `Please install micromamba, which gets ${packages.join(", ")} from conda-forge.`,
      );
    }
    console.error(`Installing ${packages.join(", ")} from conda-forge into ${folder}`);
    // An interrupted installation may have left a part.
    fs.rmSync(folder, { recursive: true, force: true });
    const options = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
    const { status } = spawnSync(
      micromamba,
      ["create", ...options, "--prefix", folder, ...packages],
      {
        stdio: ["ignore", 2, 2],
      },
    );
    if (status !== 0) throw new Error(`micromamba could not install ${packages.join(", ")}.`);
    fs.writeFileSync(path.join(folder, ".ready"), "");
  }
  return path.join(folder, "bin");
}
