import path from "node:path";
import { execa } from "execa";
import { beforeAll, expect, test } from "vitest";
import { visitFolder } from "../support/examples.js";
import { canRunFirefox, withFirefox } from "../support/firefox.js";
import { root } from "../support/folders.js";

const cwd = path.join(root, "example", "vite");
const site = path.join(cwd, "build", "site");

beforeAll(async () => {
  await execa("npm", ["install", "--ignore-scripts", "--no-package-lock"], { cwd });
  await execa("npm", ["run", "build"], { cwd });
});

const note = "## Żurek\n\nSour *rye* soup";
const shown = "h1, h2, strong, em, output";
const before = ["Rye bread", "rye flour", "27 words"];
const after = ["Żurek", "rye", "4 words"];

test("the notes that Vite builds render Markdown in Chromium", () =>
  visitFolder("vite", site, async ({ page, expectTexts, takePicture }) => {
    await expectTexts(shown, ...before);
    await takePicture();
    await page.getByLabel("Note").fill(note);
    await expectTexts(shown, ...after);
  }));

test.runIf(canRunFirefox())("and in Firefox", () =>
  withFirefox(site, async ({ open, evaluate, fill }) => {
    const texts = () =>
      evaluate(`[...document.querySelectorAll("${shown}")].map((each) => each.textContent)`);
    await open("index.html");
    await expect.poll(texts).toEqual(before);
    await fill("textarea", note);
    await expect.poll(texts).toEqual(after);
  }),
);
