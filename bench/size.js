// What a header adds to the program that is shipped.
import { atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function size(workshop) {
  workshop.generate("lib.dom.d.h", ["lib.dom"]);
  /** @param {string} name */
  const build = (name) => {
    workshop.run(emxx("-O2", "-I.", program(`${name}.cpp`), "-lembind", "-o", `${name}.js`));
    return { wasm: workshop.sizeOf(`${name}.wasm`), js: workshop.sizeOf(`${name}.js`) };
  };
  const twin = build("hello-val");
  const typed = build("hello");
  const ratio = (typed.wasm + typed.js) / (twin.wasm + twin.js);
  return [
    ["Four lines at -O2", ".wasm, bytes", ".js, bytes", "Sum / twin's", "Target"],
    ["the twin, with val", `${twin.wasm}`, `${twin.js}`],
    ["all of lib.dom", `${typed.wasm}`, `${typed.js}`, times(ratio), atMost(ratio, 1)],
  ];
}
