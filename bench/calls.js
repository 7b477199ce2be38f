// Single crossings into JavaScript, in Node.
import { atLeast, atMost, times } from "./table.js";

/**
 * A line that `compare.h` prints, in nanoseconds.
 * @typedef {{ name: string, val: number, typed: number, import?: number }} Timing
 */

/** @param {readonly number[]} values */
const geometricMean = (values) => values.reduce((a, b) => a * b) ** (1 / values.length);

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function calls(workshop) {
  /** @type {Timing[]} */
  const timings = workshop.timings("calls", "subject", "es2020");

  const basics = timings.filter((timing) => timing.import !== undefined);
  const speedUp = geometricMean(basics.map(({ val, typed }) => val / typed));
  const overhead = geometricMean(basics.map((timing) => timing.typed / (timing.import ?? NaN)));
  // `val` itself became faster in the course of version 3.
  const isOld = / 3\.\d+\.\d+/.test(workshop.run(["em++", "--version"]));
  const targets = `${atLeast(speedUp, isOld ? 5 : 4)}; ${atMost(overhead, 1.3)}`;
  return [
    ["Call", "val, ns", "typed, ns", "val / typed", "typed / EM_JS", "Target"],
    ...basics.map(row),
    ["geometric mean of these", "", "", times(speedUp), times(overhead), targets],
    ...timings.filter((timing) => !basics.includes(timing)).map(row),
  ];
}

/** @param {Timing} timing */
function row({ name, val, typed, import: byHand }) {
  const overhead = byHand === undefined ? "" : times(typed / byHand);
  const speedUp = val / typed;
  return [name, val.toFixed(1), typed.toFixed(1), times(speedUp), overhead, atLeast(speedUp, 1)];
}
