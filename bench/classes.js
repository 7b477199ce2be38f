// A call from JavaScript into a C++ override, against one into a lambda, in Node.
import { atMost, times } from "./table.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function classes(workshop) {
  /** @type {{ name: string, lambda: number, override: number }[]} */
  const timings = workshop.timings("classes", "classes", "es5");
  return [
    ["Call from JavaScript", "Lambda, ns", "Override, ns", "Ratio", "Target"],
    ...timings.map(({ name, lambda, override }) => {
      const ratio = override / lambda;
      return [name, lambda.toFixed(1), override.toFixed(1), times(ratio), atMost(ratio, 1.2)];
    }),
  ];
}
