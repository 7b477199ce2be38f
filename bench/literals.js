// `jst::obj` against a braced literal: the time of a call, and the time of compiling one.
import { atMost, times } from "./table.js";
import { emxx } from "./workshop.js";

/**
 * Each compiled call has a type and keys of its own, so that none reuses another's templates, and
 * a function of its own, since the cost of one huge function grows faster than its size.
 */
const callCount = 120;

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {import("./table.js").Table}
 */
export function literals(workshop) {
  return [
    ["Object literal", "Braces", "jst::obj", "jst::obj / braces", "Target"],
    ...runningRows(workshop),
    compilingRow(workshop),
  ];
}

/**
 * @param {string} name
 * @param {number} braces
 * @param {number} deduced
 * @param {number} limit
 */
function row(name, braces, deduced, limit) {
  const ratio = deduced / braces;
  return [name, braces.toFixed(1), deduced.toFixed(1), times(ratio), atMost(ratio, limit)];
}

/** @param {import("./workshop.js").Workshop} workshop */
function runningRows(workshop) {
  /** @type {{ name: string, braces: number, deduced: number }[]} */
  const timings = workshop.timings("literals", "literals", "es5");
  return timings.map(({ name, braces, deduced }) => row(`${name}, ns`, braces, deduced, 1));
}

/** @param {import("./workshop.js").Workshop} workshop */
function compilingRow(workshop) {
  /** @type {(line: (n: number) => string) => string} */
  const lines = (line) => Array.from({ length: callCount }, (_, n) => line(n)).join("\n");
  /** @type {(name: string, argument?: (n: number) => string) => string[]} */
  const compiling = (name, argument) => {
    const calls = argument ? lines((n) => `void f${n}() { tc::js::use${n}(${argument(n)}); }`) : "";
    workshop.write(name, `#include "options.d.h"\n${calls}\n`);
    return emxx("-I.", "-c", name);
  };
  workshop.write(
    "options.d.ts",
    lines(
      (n) =>
        `interface Options${n} { size${n}: number; delay?: number; name${n}?: string; ` +
        `ease?: "in" | "out"; loop?: boolean; stops?: number[]; speed?: number; id?: string }\n` +
        `declare function use${n}(options: Options${n}): void;`,
    ),
  );
  workshop.generate("options.d.h", ["options.d.ts", "--lib", "es5"]);
  const { none, braces, deduced } = workshop.measure({
    none: compiling("no-calls.cpp"),
    braces: compiling(
      "braces.cpp",
      (n) => `{.size${n} = 1, .name${n} = "a", .ease = "in", .loop = true}`,
    ),
    deduced: compiling(
      "deduced.cpp",
      (n) =>
        `tc::jst::obj("size${n}"_s = 1, "name${n}"_s = "a", "ease"_s = "in"_s, "loop"_s = true)`,
    ),
  });
  /** @param {import("./workshop.js").Usage} usage */
  const perCall = ({ seconds }) => (1000 * (seconds - none.seconds)) / callCount;
  return row("compiling a call with four keys, ms", perCall(braces), perCall(deduced), 1.5);
}
