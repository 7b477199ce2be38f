/** Time and memory go into the tables in `build/`, and fail nothing. */
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root, workFolder, writeTree } from "../support/folders.js";
import { checkPackage, dependenciesOf, type Figures, includeRatio, install } from "./support.js";

const countOf = ({ exact, widened, dropped }: Figures): number => exact + widened + dropped;
const exactShare = (figures: Figures): number => figures.exact / countOf(figures);

async function tableRow(input: string, figures: Figures): Promise<string> {
  const cells = [
    `\`${input}\``,
    countOf(figures).toLocaleString("en"),
    // Rounded down, so that 100% means all.
    `${(Math.floor(1000 * exactShare(figures)) / 10).toFixed(1)}%`,
    figures.seconds.toFixed(0),
    Math.round(figures.megabytes).toLocaleString("en"),
    (await includeRatio(figures.folder)).toFixed(1),
  ];
  return `| ${cells.join(" | ")} |\n`;
}

/** The table is written last, so that no other compiler runs while the includes are timed. */
function checkAll(name: string): ReadonlyMap<string, Figures> {
  const dependencies = dependenciesOf(`${name}.json`);
  const checked = new Map<string, Figures>();
  let installed: string;
  let claims: string;
  beforeAll(async () => {
    installed = await install(name, dependencies);
    claims = workFolder(`corpus/${name}-units`);
    return async () => {
      const rows: string[] = [];
      for (const [input, figures] of checked) rows.push(await tableRow(input, figures));
      const table = rows.sort().join("");
      writeTree(path.join(root, "build"), { [`${name}.md`]: table });
      console.log(table);
    };
  });

  test.concurrent.each(Object.keys(dependencies))("%s", async (input) => {
    checked.set(input, await checkPackage(installed, input, claims));
  });
  return checked;
}

describe("corpus", () => {
  const checked = checkAll("corpus");

  test("the median package is at least 95% exact", () => {
    const sorted = [...checked.values()].map(exactShare).sort((a, b) => a - b);
    expect(sorted[Math.floor((sorted.length - 1) / 2)]).toBeGreaterThanOrEqual(0.95);
  });
});

describe("further packages", () => {
  checkAll("further");
});
