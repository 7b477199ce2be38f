// What a header costs the C++ compiler.
import { atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

const only = "document,Document,HTMLElement,CSSStyleDeclaration";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function compile(workshop) {
  workshop.generate("lib.dom.d.h", ["lib.dom"]);
  workshop.generate("only/lib.dom.d.h", ["lib.dom", "--only", only]);
  // The flags are those of CMake's precompiled headers.
  workshop.write("pch.h", '#include "lib.dom.d.h"\n');
  const precompile = ["-fpch-instantiate-templates", "-Xclang", "-emit-pch", "-x", "c++-header"];
  workshop.run(emxx(...precompile, "-c", "pch.h", "-o", "dom.pch"));

  const hello = ["-c", program("hello.cpp")];
  const used = workshop.measure({
    twin: emxx("-c", program("hello-val.cpp")),
    whole: emxx("-I.", ...hello),
    only: emxx("-Ionly", ...hello),
    precompiled: emxx("-I.", "-Xclang", "-include-pch", "-Xclang", "dom.pch", ...hello),
  });
  /** @type {(name: string, usage: import("./workshop.js").Usage, limit?: number) => string[]} */
  const row = (name, { seconds, megabytes }, limit) => {
    const ratio = seconds / used.twin.seconds;
    const target = limit ? `${atMost(ratio, limit)}; MB ${atMost(megabytes, 400)}` : "";
    return [name, seconds.toFixed(2), megabytes.toFixed(0), times(ratio), target];
  };
  return [
    ["Compiling four lines", "CPU, s", "MB", "CPU / twin's", "Target"],
    row("the twin, with val", used.twin),
    row("all of lib.dom", used.whole, 2.2),
    row("--only", used.only, 1.8),
    row("precompiled", used.precompiled, 1.2),
  ];
}
