// The runtime's counterpart of the import rules in eslint.config.js: no include circle, and no
// include of a later layer.
import fs from "node:fs";
import path from "node:path";
import { fail, root } from "./lib/commands.js";

const folder = path.join(root, "runtime-cpp", "include", "typescripten");
const layers = ["types", "compare", "wire", "arguments", "access"].map((name) => `detail/${name}`);
const belowAll = ["import.h", "version.h"];

/** @param {string} header */
function layerOf(header) {
  if (belowAll.includes(header)) return -1;
  const position = layers.indexOf(path.posix.dirname(header));
  return position < 0 ? layers.length : position;
}

/** @param {string} header */
function includesOf(header) {
  const text = fs.readFileSync(path.join(folder, header), "utf8");
  return [...text.matchAll(/^#include "(.+)"/gm)].map(([, name = ""]) =>
    path.posix.join(path.posix.dirname(header), name),
  );
}

const checked = new Set();

/**
 * @param {string} header
 * @param {readonly string[]} includers
 */
function check(header, includers) {
  if (includers.includes(header)) fail(`An include circle: ${[...includers, header].join(" > ")}`);
  if (checked.has(header)) return;
  for (const included of includesOf(header)) {
    if (layerOf(included) > layerOf(header)) fail(`${header} includes ${included}, a later layer`);
    check(included, [...includers, header]);
  }
  checked.add(header);
}

for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
  if (name.endsWith(".h")) check(name.replaceAll(path.sep, "/"), []);
}
