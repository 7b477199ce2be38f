// What the dearest packages of the test corpus cost to generate.
import fs from "node:fs";
import path from "node:path";
import { root } from "../scripts/lib/commands.js";
import { atMost, times } from "./table.js";
import { typescriptenc } from "./workshop.js";

const shown = 5;

/**
 * Each package runs once, and those that cost most then take turns with lib.dom.
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function corpus(workshop) {
  const manifest = fs.readFileSync(path.join(root, "test", "corpus", "corpus.json"), "utf8");
  fs.mkdirSync(path.join(workshop.folder, "corpus"));
  workshop.write("corpus/package.json", manifest);
  workshop.run(["npm", "install", "--prefix", "corpus", "--ignore-scripts", "--legacy-peer-deps"]);

  /** @type {(inputs: string[], rounds?: number) => [string, import("./workshop.js").Usage][]} */
  const measure = (inputs, rounds) => {
    const inCorpus = ["sh", "-c", 'cd corpus && exec "$@"', "sh", ...typescriptenc];
    const commands = inputs.map((input) => [input, [...inCorpus, input, "-o", "package.d.h"]]);
    return Object.entries(workshop.measure(Object.fromEntries(commands), rounds));
  };
  const all = measure(Object.keys(JSON.parse(manifest).dependencies), 1);
  /** @param {keyof import("./workshop.js").Usage} key */
  const byMost = (key) => all.toSorted((a, b) => b[1][key] - a[1][key]).map(([input]) => input);
  const dearest = new Set([
    ...byMost("seconds").slice(0, shown),
    ...byMost("megabytes").slice(0, 1),
  ]);
  const usages = measure(["lib.dom", ...dearest]);
  const dom = usages[0]?.[1].seconds ?? NaN;
  return [
    ["Generating, uncached", "CPU, s", "CPU / lib.dom's", "Target", "Peak memory, GB", "Target"],
    ...usages.map(([input, { seconds, megabytes }]) => [
      input,
      seconds.toFixed(1),
      times(seconds / dom),
      atMost(seconds / dom, 5),
      (megabytes / 1000).toFixed(2),
      atMost(megabytes / 1000, 1),
    ]),
  ];
}
