// What the generator costs beyond TypeScript itself.
import { atMost, times } from "./table.js";
import { program, typescriptenc } from "./workshop.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function generate(workshop) {
  /** @param {readonly string[]} command */
  const anew = (command) => ["sh", "-c", 'rm -f timed.d.h && exec "$@"', "sh", ...command];
  const dom = anew([...typescriptenc, "lib.dom", "-o", "timed.d.h"]);
  workshop.run(workshop.cached(dom));
  const { baseline, uncached, cached } = workshop.measure({
    baseline: [process.execPath, program("load-and-bind.cjs")],
    uncached: dom,
    cached: workshop.cached(dom),
  });
  /** @type {(name: string, usage: import("./workshop.js").Usage, target: number) => string[]} */
  const row = (name, { seconds, megabytes }, target) => {
    const ratio = seconds / baseline.seconds;
    return [name, seconds.toFixed(2), megabytes.toFixed(0), times(ratio), atMost(ratio, target)];
  };
  return [
    ["lib.dom", "CPU, s", "MB", "CPU / TypeScript's", "Target"],
    ["TypeScript loads and binds it", baseline.seconds.toFixed(2), baseline.megabytes.toFixed(0)],
    row("typescriptenc, with the cache off", uncached, 2),
    row("typescriptenc, cached", cached, 1),
  ];
}
