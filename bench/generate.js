// What the generator costs beyond TypeScript itself.
import { atMost, times } from "./table.js";
import { program, typescriptenc } from "./workshop.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function generate(workshop) {
  const { baseline, dom } = workshop.measure({
    baseline: [process.execPath, program("load-and-bind.cjs")],
    dom: [...typescriptenc, "lib.dom", "-o", "lib.dom.d.h"],
  });
  const ratio = dom.seconds / baseline.seconds;
  return [
    ["lib.dom", "CPU, s", "MB", "CPU / TypeScript's", "Target"],
    ["TypeScript loads and binds it", baseline.seconds.toFixed(2), baseline.megabytes.toFixed(0)],
    [
      "typescriptenc",
      dom.seconds.toFixed(2),
      dom.megabytes.toFixed(0),
      times(ratio),
      atMost(ratio, 2.5),
    ],
  ];
}
