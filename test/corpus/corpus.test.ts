import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root, writeTree } from "../support/folders.js";
import { checkPackage, dependenciesOf, includeSeconds, install } from "./support.js";

/** Time and memory go into the table, and fail nothing. */
function checkAll(name: string, withCompileTime: boolean): number[] {
  const dependencies = dependenciesOf(`${name}.json`);
  const shares: number[] = [];
  const rows: string[] = [];
  let installed: string;
  beforeAll(async () => {
    installed = await install(name, dependencies);
    return () => console.log(rows.sort().join("\n"));
  });

  test.concurrent.each(Object.keys(dependencies))("%s", async (input) => {
    const { folder, exact, widened, seconds, megabytes } = await checkPackage(installed, input);
    const share = exact / (exact + widened);
    shares.push(share);
    const cells = [
      input,
      exact + widened,
      `${(100 * share).toFixed(1)}%`,
      seconds.toFixed(1),
      megabytes.toFixed(0),
    ];
    if (withCompileTime) {
      const own = await includeSeconds(folder, '"package.d.h"');
      cells.push((own / (await includeSeconds(folder, "<emscripten/val.h>"))).toFixed(1));
    }
    rows.push(`| ${cells.join(" | ")} |`);
    writeTree(path.join(root, "build"), { [`${name}.md`]: `${rows.sort().join("\n")}\n` });
  });
  return shares;
}

describe("corpus", () => {
  const shares = checkAll("corpus", true);

  test("the median package is at least 95% exact", () => {
    const sorted = shares.toSorted((a, b) => a - b);
    expect(sorted[Math.floor((sorted.length - 1) / 2)]).toBeGreaterThanOrEqual(0.95);
  });
});

describe("further packages", () => {
  checkAll("further", false);
});
