import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

test("the grid shows the store, and its events and the buttons change the store", () =>
  visit("grid", async ({ page, expectTexts, takePicture }) => {
    const cells = "vaadin-grid-cell-content:not(:empty)";
    const receive = page.getByRole("button", { name: "Receive 50" });
    await expectTexts("output", "Running low: 2");
    expect(await receive.isDisabled()).toBe(true);

    await page.getByText("Ball bearing 608").click();
    await page.getByRole("button", { name: "Take one" }).click();
    await expectTexts(`${cells}:text-is("3")`, "3");
    expect(await page.locator("tr[aria-selected=true] [part~=low]").count()).toBe(3);
    await takePicture();
    await receive.click();
    await expectTexts("output", "Running low: 1");

    await page.getByRole("textbox").pressSequentially("BEAR");
    await expectTexts(cells, "Code", "Part", "In stock", "R-6080", "Ball bearing 608", "53");
  }));
