// What a header adds to the program that is shipped.
import path from "node:path";
import { root } from "../scripts/lib/commands.js";
import { atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

const noEmbind = path.join(root, "runtime-cpp", "include", "typescripten", "no_embind.js");

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function size(workshop) {
  workshop.generate("lib.dom.d.h", ["lib.dom"]);
  /** @param {string} name */
  const build = (name, library = "-lembind") => {
    workshop.run(emxx("-O2", "-I.", program(`${name}.cpp`), library, "-o", `${name}.js`));
    return { wasm: workshop.sizeOf(`${name}.wasm`), js: workshop.sizeOf(`${name}.js`) };
  };
  const twin = build("hello-val");
  /**
   * @param {string} title
   * @param {typeof twin} sizes
   * @param {number} [limit]
   */
  const row = (title, { wasm, js }, limit) => {
    const ratio = (wasm + js) / (twin.wasm + twin.js);
    return [title, `${wasm}`, `${js}`, times(ratio), limit ? atMost(ratio, limit) : ""];
  };
  return [
    ["Four lines at -O2", ".wasm, bytes", ".js, bytes", "Sum / twin's", "Target"],
    row("the twin, with val", twin),
    row("an empty main, with -lembind", build("empty")),
    row("all of lib.dom, with -lembind", build("hello"), 0.9),
    row("all of lib.dom, with no_embind.js", build("hello", `--js-library=${noEmbind}`), 0.9),
  ];
}
