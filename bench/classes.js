// A call from JavaScript into a C++ override, against one into a lambda, in Node.
import { atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function classes(workshop) {
  workshop.generate("classes.d.h", [program("classes.d.ts"), "--lib", "es5"]);
  const link = ["-lembind", "-sSINGLE_FILE", "--pre-js", program("classes.js")];
  workshop.run(emxx("-O2", "-I.", program("classes.cpp"), ...link, "-o", "classes.js"));
  const lines = workshop.run([process.execPath, "classes.js"]).split("\n");
  return [
    ["Call from JavaScript", "Lambda, ns", "Override, ns", "Ratio", "Target"],
    ...lines.map((line) => {
      /** @type {{ name: string, lambda: number, override: number }} */
      const { name, lambda, override } = JSON.parse(line);
      const ratio = override / lambda;
      return [name, lambda.toFixed(1), override.toFixed(1), times(ratio), atMost(ratio, 1.2)];
    }),
  ];
}
