import { expect, test } from "vitest";
import { groupBy } from "../../src/model/collections.js";
import { buildProgram } from "../support/emscripten.js";
import { workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { runInNode } from "../support/run.js";
import { Dice } from "./dice.js";
import { drawDomPairs, type Pair } from "./dom-pairs.js";

const seed = Number(process.env.TYPESCRIPTEN_SEED ?? 1);
const pairsPerGroup = 500;

interface Answered extends Pair {
  readonly isAccepted: boolean;
}

/** Asks C++ whether a value of each pair's first type is an argument for its second. */
async function askCpp(pairs: readonly Pair[], folder: string): Promise<Answered[]> {
  generateFiles({ inputs: ["lib.dom"], cwd: folder, outputFile: "lib.d.h" });
  const program = `#include <cstdio>
    #include "lib.d.h"
    namespace js = tc::js;
    namespace jst = tc::jst;
    template <class From, class To>
    constexpr char answer = jst::detail::assignable<From, To, jst::detail::rules::argument> ? 'y' : 'n';
    constexpr char answers[] = {
    ${pairs.map(({ from, to }) => `answer<${from.cpp}, ${to.cpp}>,`).join("\n")}
    0};
    int main() { std::puts(answers); }`;
  writeTree(folder, { "main.cpp": program });
  const flags = ["-Wno-deprecated-declarations"];
  const { stdout } = await runInNode(await buildProgram(folder, ["main.cpp"], { flags }));
  expect(stdout.trim()).toHaveLength(pairs.length);
  return pairs.map((pair, i) => ({ ...pair, isAccepted: stdout[i] === "y" }));
}

const onlyTsc = (pair: Answered): boolean => pair.isAssignable && !pair.isAccepted;
const onlyCpp = (pair: Answered): boolean => !pair.isAssignable && pair.isAccepted;

/** The table of docs/soundness.md, and then each pair on which the two disagree. */
function reportOf(pairs: readonly Answered[]): string {
  const groups = [...groupBy(pairs, ({ group }) => group), ["all", pairs] as const];
  const rows = groups.map(([group, own]) => {
    const counts = [
      own,
      own.filter((pair) => pair.isAssignable),
      own.filter(onlyTsc),
      own.filter(onlyCpp),
    ];
    const agreed = own.filter((pair) => pair.isAssignable === pair.isAccepted).length / own.length;
    return `| ${group} | ${counts.map(({ length }) => length).join(" | ")} | ${(Math.floor(agreed * 1000) / 10).toFixed(1)}% |`;
  });
  const list = (title: string, chosen: readonly Answered[]): string[] =>
    chosen.map(({ from, to }) => `${title}: ${from.ts} to ${to.ts}`).sort();
  return [
    "| Pairs | Count | tsc accepts | Only tsc | Only C++ | Agreement |",
    ...rows,
    ...list("only C++", pairs.filter(onlyCpp)),
    ...list("only tsc", pairs.filter(onlyTsc)),
    "",
  ].join("\n");
}

test("tsc and C++ mostly agree on which of lib.dom's types is an argument for which", async () => {
  const folder = workFolder("dom-pairs");
  const pairs = await askCpp(drawDomPairs(new Dice(seed), pairsPerGroup, folder), folder);
  const report = reportOf(pairs);
  writeTree(folder, { "agreement.txt": report });
  const [accepted, refused] = [onlyCpp, onlyTsc].map(
    (each) => pairs.filter(each).length / pairs.length,
  ) as [number, number];
  expect(accepted, report).toBeLessThan(0.007);
  expect(1 - accepted - refused, report).toBeGreaterThan(0.94);
});
