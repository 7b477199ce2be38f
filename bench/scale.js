// Whether the generator's cost grows in step with its input.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { atMost, times } from "./table.js";
import { typescriptenc } from "./workshop.js";

/**
 * Copies of lib.dom in one scope. Each has type, variable and function names of its own, so that
 * nothing merges.
 * @param {number} count
 */
function copiesOfDom(count) {
  const file = fileURLToPath(import.meta.resolve("typescript/lib/lib.dom.d.ts"));
  const text = fs.readFileSync(file, "utf8");
  const declared = /^(?:interface|type|declare (?:var|const|function|namespace)) (\w+)/gm;
  const names = new Set([...text.matchAll(declared)].map(([, name]) => name));
  /** @param {number} copy */
  const renamed = (copy) =>
    text.replace(/\w+/g, (word) => (names.has(word) ? word + "_" + copy : word));
  return Array.from({ length: count }, (_, copy) => renamed(copy)).join("\n");
}

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function scale(workshop) {
  workshop.write("ten.d.ts", copiesOfDom(10));
  const { one, ten } = workshop.measure({
    one: [...typescriptenc, "lib.dom", "-o", "lib.dom.d.h"],
    ten: [...typescriptenc, "ten.d.ts", "--lib", "es2025", "-o", "ten.d.h"],
  });
  /** @type {(name: string, key: keyof import("./workshop.js").Usage) => string[]} */
  const row = (name, key) => {
    const ratio = ten[key] / one[key];
    return [name, one[key].toFixed(1), ten[key].toFixed(1), times(ratio), atMost(ratio, 12)];
  };
  return [
    ["Generating", "lib.dom", "Ten copies", "Ratio", "Target"],
    row("CPU, s", "seconds"),
    row("Peak memory, MB", "megabytes"),
  ];
}
