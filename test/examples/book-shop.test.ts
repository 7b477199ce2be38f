import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

test("the book shop shows its catalogue, searches it, and sells only what is in stock", () =>
  visit("book-shop", async ({ page, expectTexts, takePicture }) => {
    const add = (title: string) =>
      page.locator("article", { hasText: title }).getByText("Add").click();
    await expectTexts("mark", "Our pick", "New in");
    expect(await page.locator("article").count()).toBe(8);

    await add("Moby-Dick");
    await expectTexts("#basket", "1 in your basket · £10.99");
    await add("Dracula");
    await expectTexts("#basket", "2 in your basket · £19.24");
    await takePicture();
    await add("Moby-Dick");
    await expectTexts("#problem span", "We have no more copies of Moby-Dick.");
    await expectTexts("#basket", "2 in your basket · £19.24");

    await page.getByRole("searchbox").pressSequentially("SHELL");
    await expectTexts("article h2", "Frankenstein");
    await expectTexts("article p", "Mary Shelley, 1818");
  }));

test("the book shop tells of a failed request, and recovers", () =>
  visit("book-shop", async ({ page, errors, expectTexts }) => {
    await expectTexts("mark", "Our pick", "New in");
    await page.route("**/*.json", (route) => route.fulfill({ status: 503 }));
    await page.getByRole("button", { name: "Add" }).first().click();
    await expectTexts("#problem span", "The stock could not be checked.");
    await page.reload();
    await expectTexts("#problem span", "The catalogue could not be loaded.");
    await expectTexts("article");

    await page.unrouteAll();
    await page.getByRole("button", { name: "Reload" }).click();
    await expectTexts("mark", "Our pick", "New in");
    await expectTexts("#problem");
    // The browser itself logs each failed request.
    const logged: unknown = expect.stringMatching(/^Failed to load resource.* 503/);
    expect(errors.splice(0)).toEqual([logged, logged]);
  }));
