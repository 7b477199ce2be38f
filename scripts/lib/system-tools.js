import { fail, findProgram, run } from "./commands.js";

/** @typedef {{ programs: readonly string[], aptPackage: string, advice: string }} Tool */

/** @satisfies {Record<string, Tool>} */
export const tools = {
  emscripten: {
    programs: ["em++"],
    aptPackage: "emscripten",
    advice:
      "Emscripten 3.1.6 or later: install emsdk (https://emscripten.org) and load its emsdk_env",
  },
  cmake: { programs: ["cmake"], aptPackage: "cmake", advice: "CMake 3.21 or later" },
  ninja: { programs: ["ninja"], aptPackage: "ninja-build", advice: "Ninja" },
  make: { programs: ["make", "mingw32-make"], aptPackage: "make", advice: "GNU Make" },
  ccache: { programs: ["ccache"], aptPackage: "ccache", advice: "ccache" },
  chromium: {
    programs: [
      process.env.CHROME_BIN ?? "chromium",
      "chromium-browser",
      "google-chrome",
      "chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome",
    ],
    aptPackage: "chromium",
    advice: "Chromium or Chrome, on the PATH or named by CHROME_BIN",
  },
};

/**
 * Installs the missing ones on Debian and Ubuntu. Elsewhere, says what to install and stops.
 * @param {readonly Tool[]} needed
 */
export function ensureTools(needed) {
  const missing = needed.filter((tool) => !findProgram(tool.programs));
  if (missing.length === 0) return;
  if (!findProgram(["apt-get"])) {
    fail(
      [
        "Please install these, then run this again:",
        ...missing.map((tool) => `  - ${tool.advice}`),
      ].join("\n"),
    );
  }
  const packages = missing.map((tool) => tool.aptPackage);
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !findProgram(["sudo"])) {
    fail(`Please run this as root, then try again:\n  apt-get install ${packages.join(" ")}`);
  }
  console.log(
    `Installing system packages with ${isRoot ? "" : "sudo "}apt-get: ${packages.join(", ")}`,
  );
  for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
    run(isRoot ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args]);
  }
}
