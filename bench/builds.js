// What real programs cost to build, each with its own CMakeLists.txt.
import path from "node:path";
import { root } from "../scripts/lib/commands.js";
import { atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

const examples = [
  { name: "book-shop", target: "book_shop", firstLimit: 5.5 },
  { name: "map", target: "map", firstLimit: 7.5 },
  { name: "react", target: "sky_log", firstLimit: 16 },
];
const editLimit = 3;

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function builds(workshop) {
  const heading = [
    "Building main.cpp's object, CPU / twin's",
    "After an edit",
    "Target",
    "The first time",
    "Target",
    "The same with the generator's cache",
  ];
  if (workshop.launcher.length > 0) return [heading, ["Only with the Emscripten on the PATH"]];
  const folder = path.join(root, "example");
  workshop.run(["npm", "install", "--prefix", folder, "--ignore-scripts"]);
  const rows = examples.map(({ name, target, firstLimit }) => {
    workshop.run(["emcmake", "cmake", "-G", "Ninja", "-S", path.join(folder, name), "-B", name]);
    const object = `CMakeFiles/${target}.dir/main.cpp.o`;
    /** @param {string} removal */
    const buildAfter = (removal) => ["sh", "-c", `cd ${name} && ${removal} && ninja ${object}`];
    const fromNothing = buildAfter("ninja -t clean && rm -rf typescripten/.precompiled");
    workshop.run(workshop.cached(["ninja", "-C", name, `${target}_typescripten`]));
    const { twin, first, cached, again } = workshop.measure({
      twin: emxx("-c", program("hello-val.cpp")),
      first: fromNothing,
      cached: workshop.cached(fromNothing),
      again: buildAfter(`rm ${object}`),
    });
    /** @param {import("./workshop.js").Usage} usage */
    const cell = ({ seconds }) => `${times(seconds / twin.seconds)}: ${seconds.toFixed(1)} s`;
    return [
      name,
      cell(again),
      atMost(again.seconds / twin.seconds, editLimit),
      cell(first),
      atMost(first.seconds / twin.seconds, firstLimit),
      cell(cached),
    ];
  });
  return [heading, ...rows];
}
