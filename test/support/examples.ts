import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { root } from "./folders.js";

export interface Visit {
  readonly page: Page;
  /** What went wrong so far. A test takes out what it has caused on purpose. */
  readonly errors: string[];
  /** Waits until the elements that match have these texts. */
  readonly expectTexts: (selector: string, ...texts: (string | RegExp)[]) => Promise<void>;
  /** Writes `build/examples/<name>.jpg`, for the gallery. */
  readonly takePicture: () => Promise<void>;
}

/** Builds an example and lets `drive` use it. Fails on any error, and on a request to another host. */
export async function visit(name: string, drive: (visit: Visit) => Promise<void>): Promise<void> {
  await visitFolder(name, await buildExample(name), drive);
}

/** As `visit`, for an example that is built already. */
export async function visitFolder(
  name: string,
  folder: string,
  drive: (visit: Visit) => Promise<void>,
): Promise<void> {
  const picture = path.join(root, "build", "examples", `${name}.jpg`);
  await withPage(folder, async (page, url) => {
    const errors = watchForErrors(page, url);
    await page.setViewportSize({ width: 960, height: 600 });
    await page.goto(url);
    try {
      await drive({
        page,
        errors,
        expectTexts: (selector, ...texts) => expectTexts(page, selector, texts),
        takePicture: async () => {
          await page.screenshot({ path: picture, quality: 80, animations: "disabled" });
        },
      });
      // A round trip, so that every message sent so far has arrived.
      await page.evaluate("0");
    } finally {
      // Also after a failure, of which these are the likely cause.
      expect.soft(errors).toEqual([]);
    }
  });
}

async function buildExample(name: string): Promise<string> {
  const source = path.join(root, "example", name);
  const folder = path.join(root, "build", "examples", name);
  if (!fs.existsSync(path.join(folder, "build.ninja"))) {
    const flags = "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror";
    await execa("emcmake", ["cmake", "-S", source, "-B", folder, "-G", "Ninja", flags]);
  }
  await execa("cmake", ["--build", folder]);
  return folder;
}

function watchForErrors(page: Page, url: string): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(message.text());
  });
  page.on("request", (request) => {
    if (!request.url().startsWith(url)) errors.push(`a request for ${request.url()}`);
  });
  return errors;
}

async function expectTexts(
  page: Page,
  selector: string,
  texts: (string | RegExp)[],
): Promise<void> {
  const wanted = texts.map((text): unknown =>
    typeof text === "string" ? text : expect.stringMatching(text),
  );
  await expect
    .poll(() => page.locator(selector).filter({ visible: true }).allTextContents())
    .toEqual(wanted);
}
