// C++'s own values crossing to JavaScript and back, in Node.
import { atLeast, atMost, times } from "./table.js";

/**
 * A line that `compare.h` prints, in nanoseconds. The name of its other way says what it is compared with.
 * @typedef {{ name: string, typed: number } & ({ value_object: number } | { view: number })} Timing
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
function row(timing) {
  const { name, typed } = timing;
  /**
   * @param {string} way
   * @param {number} time
   */
  const against = (way, time) => [name, way, time.toFixed(0), typed.toFixed(0)];
  if ("view" in timing) {
    const ratio = typed / timing.view;
    return [...against("jst::view", timing.view), `${times(ratio)} as long`, atMost(ratio, 1.5)];
  }
  const { value_object: time } = timing;
  const ratio = time / typed;
  return [...against("value_object", time), `${times(ratio)} as fast`, atLeast(ratio, 3)];
}
