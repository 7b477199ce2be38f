import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

test("the React page loads its data, keeps state, and shows MUI's components", () =>
  visit("react", async ({ page, expectTexts, takePicture }) => {
    const button = (name: string) => page.locator("article", { hasText: name }).getByRole("button");
    await expectTexts("h2", "The Moon", "Venus", "Mars", "Jupiter", "Saturn", "Neptune");
    await expectTexts("output, .MuiSnackbar-root", "0 of 6 seen");

    await button("Mars").click();
    await button("Saturn").click();
    await expectTexts("output, .MuiSnackbar-root", "2 of 6 seen", "Saturn is in your log");
    await expectTexts(".MuiButton-contained", "Seen", "Seen");
    // A component that was made anew would have lost the focus.
    expect(await button("Saturn").and(page.locator(":focus")).count()).toBe(1);
    await takePicture();

    await button("Mars").click();
    await expectTexts("output, .MuiSnackbar-root", "1 of 6 seen", "Mars is off your log");
    await page.keyboard.press("Escape");
    await expectTexts(".MuiSnackbar-root");
  }));
