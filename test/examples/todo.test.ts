import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

const titles = [
  "Water the ferns",
  "Mend the bicycle",
  "Bake rye bread",
  "Return the ladder",
  "Tune the piano",
];

test("the to-do list adds, completes, routes, translates and remembers", () =>
  visit("todo", async ({ page, expectTexts, takePicture }) => {
    await expectTexts("output", "0 tasks left");
    for (const title of titles) {
      await page.getByRole("textbox").fill(title);
      await page.keyboard.press("Enter");
    }
    await expectTexts("li label", ...titles);

    await page.getByRole("combobox").selectOption("Polski");
    await expectTexts("h1, output", "Do zrobienia", "Zostało 5 zadań");
    await page.getByLabel("Water").click();
    await page.getByLabel("Bake").click();
    await expectTexts("output", "Zostały 3 zadania");
    expect(await page.getAttribute("#progress", "style")).toContain("width: 40%");
    expect(await page.getAttribute("li label", "style")).toContain("line-through");

    await page.reload();
    await expectTexts("output", "Zostały 3 zadania");
    await page.getByRole("combobox").selectOption("English");
    await expectTexts("output", "3 tasks left");
    await takePicture();

    await page.getByRole("link", { name: "Done" }).click();
    await expectTexts("li label", "Water the ferns", "Bake rye bread");
    await page.getByRole("link", { name: "Open" }).click();
    await expectTexts("li label", "Mend the bicycle", "Return the ladder", "Tune the piano");
    await page.getByRole("button", { name: "Remove" }).first().click();
    await page.getByLabel("Tune").click();
    await expectTexts("li label, output", "Return the ladder", "1 task left");

    await page.goBack();
    await expectTexts("li label", "Water the ferns", "Bake rye bread", "Tune the piano");
    await page.reload();
    await expectTexts("[aria-current]", "Done");
    await page.goBack();
    await expectTexts("[aria-current]", "All");
  }));
