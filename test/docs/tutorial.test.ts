/** Follows docs/tutorial.md: runs its commands, makes its edits, and looks at the page after each step. */
import path from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { environmentWithCommand, shell } from "../support/cli.js";
import { readText, root, temporaryFolder, writeTree } from "../support/folders.js";
import { type Block, blocksOf } from "../support/markdown.js";

const patiently = { timeout: 30_000 };

/** Applies a `diff` block. The lines that it keeps or removes must stand in the file once. */
function edited(text: string, diff: string): string {
  const without = (sign: string): string =>
    diff.replace(/^(.)(.*\n)/gm, (_, first: string, rest: string) => (first === sign ? "" : rest));
  const parts = text.split(without("+"));
  expect(parts, `the places that fit\n${diff}`).toHaveLength(2);
  return parts.join(without("-"));
}

/** A reader's terminal and editor. */
class Reader {
  constructor(
    private folder: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** Gives what the terminal shows. */
  async follow({ language, label, code }: Block): Promise<string> {
    if (language === "sh" && label === "fails") {
      return (await shell(this.folder, `! { ${code}} 2>&1`, this.env)).stdout;
    }
    if (language === "sh" && label === undefined) {
      const { stdout } = await shell(this.folder, `${code}pwd`, this.env);
      this.folder = stdout.slice(stdout.lastIndexOf("\n") + 1);
      return stdout;
    }
    if (language !== "sh" && label !== undefined) {
      const text = language === "diff" ? edited(readText(this.folder, label), code) : code;
      writeTree(this.folder, { [label]: text });
    }
    return "";
  }
}

/** The number of pixels on the canvas that have about this colour. */
function pixelsOf(page: Page, colour: readonly number[]): Promise<number> {
  return page.evaluate(`{
    const { data } = document.querySelector("canvas").getContext("2d").getImageData(0, 0, 940, 340);
    const fits = (at) => ${JSON.stringify(colour)}.every((part, i) => Math.abs(data[at + i] - part) < 8);
    data.filter((_, at) => at % 4 === 0 && fits(at)).length;
  }`);
}
const teal = [0, 128, 128];
const navy = [0, 0, 128];

async function expectSliderToRedraw(page: Page): Promise<void> {
  await page.evaluate(`document.querySelector("canvas").getContext("2d").reset()`);
  await page.fill("input", "3");
  expect(await pixelsOf(page, teal)).toBeGreaterThan(100);
}

/** What must hold after each step. One that gives a text has seen it in the browser. */
const checks: Record<string, (page: Page) => Promise<string | void>> = {
  "1. Start a project": async (page) => {
    await page.click("button");
    expect(await page.textContent("button")).toBe("Clicks: 1");
  },
  "2. Draw with a package": (page) =>
    expect.poll(() => pixelsOf(page, teal), patiently).toBeGreaterThan(1_000),
  "3. Handle an event": async (page) => {
    await expect.poll(() => pixelsOf(page, teal), patiently).toBeGreaterThan(1_000);
    await expectSliderToRedraw(page);
  },
  "4. Fetch JSON into a struct": async (page) => {
    await page.getByText("8 planets, to scale").waitFor();
    expect(await pixelsOf(page, navy)).toBeGreaterThan(100);
    await page.screenshot({ path: path.join(root, "build/test/tutorial.jpg"), quality: 85 });
    await expectSliderToRedraw(page);
  },
  "5. Let the compiler find a mistake": () => Promise.resolve(),
  "6. Debug in the browser": async (page) => {
    await expect
      .poll(() => page.pageErrors({ filter: "since-navigation" }), patiently)
      .not.toEqual([]);
    const [error] = await page.pageErrors({ filter: "since-navigation" });
    expect(error?.name).toBe("TypeError");
    return error?.stack;
  },
  "7. Handle bad data": (page) => page.getByText("expected").innerText(),
};

test("the tutorial works as it is written", async () => {
  const cwd = temporaryFolder();
  const reader = new Reader(cwd, environmentWithCommand());
  const blocks = await blocksOf("tutorial.md");
  expect([...new Set(blocks.map(({ heading }) => heading))]).toEqual(Object.keys(checks));

  await withPage(path.join(cwd, "planets", "build"), async (page, url) => {
    await page.setViewportSize({ width: 960, height: 410 });
    for (const [step, check] of Object.entries(checks)) {
      const ofStep = blocks.filter(({ heading }) => heading === step);
      let seen = "";
      for (const block of ofStep) seen += await reader.follow(block);
      await page.goto(url);
      seen += (await check(page)) ?? "";
      for (const { code } of ofStep.filter(({ language }) => language === "text")) {
        for (const part of code.split(/…|\n/)) expect(seen, step).toContain(part.trim());
      }
    }
  });
});
