// C++'s own values crossing to JavaScript and back, in Node.
import { atLeast, atMost, times } from "./table.js";

/**
 * A line that `compare.h` prints, in nanoseconds.
 * @typedef {{ name: string, other: number, typed: number }} Timing
 */

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function values(workshop) {
  /** @type {Timing[]} */
  const timings = workshop.timings("values", "values", "es2020");
  return [
    ["Value", "Compared with", "That, ns", "typed, ns", "Ratio", "Target"],
    ...timings.map(row),
  ];
}

/** @param {Timing} timing */
function row({ name, other, typed }) {
  const measured = [other.toFixed(0), typed.toFixed(0)];
  return name.includes("struct")
    ? [
        name,
        "value_object",
        ...measured,
        `${times(other / typed)} as fast`,
        atLeast(other / typed, 3),
      ]
    : [
        name,
        "jst::view",
        ...measured,
        `${times(typed / other)} as long`,
        atMost(typed / other, 1.5),
      ];
}
