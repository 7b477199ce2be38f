// What real programs cost to build, each with its own CMakeLists.txt.
import path from "node:path";
import { root } from "../scripts/lib/commands.js";
import { times } from "./table.js";
import { emxx, program } from "./workshop.js";

const examples = path.join(root, "example");
const targets = { "book-shop": "book_shop", map: "map", react: "sky_log" };

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function builds(workshop) {
  const heading = ["Building main.cpp's object, CPU / twin's", "After an edit", "With generating"];
  if (workshop.launcher.length > 0) return [heading, ["Only with the Emscripten on the PATH"]];
  workshop.run(["npm", "install", "--prefix", examples, "--ignore-scripts"]);
  const rows = Object.entries(targets).map(([name, target]) => {
    workshop.run(["emcmake", "cmake", "-G", "Ninja", "-S", path.join(examples, name), "-B", name]);
    const object = `CMakeFiles/${target}.dir/main.cpp.o`;
    const { twin, first, again } = workshop.measure({
      twin: emxx("-c", program("hello-val.cpp")),
      first: ["sh", "-c", `cd ${name} && ninja -t clean && ninja ${object}`],
      again: ["sh", "-c", `cd ${name} && rm ${object} && ninja ${object}`],
    });
    const cells = [again, first].map(
      ({ seconds }) => `${times(seconds / twin.seconds)}: ${seconds.toFixed(1)} s`,
    );
    return [name, ...cells];
  });
  return [heading, ...rows];
}
