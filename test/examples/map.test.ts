import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

test("the map draws each country, colours it by area, and names the one under the pointer", () =>
  visit("map", async ({ page, expectTexts, takePicture }) => {
    const country = (name: string) => page.getByLabel(name, { exact: true });
    const green = async (name: string) =>
      Number((await country(name).getAttribute("fill"))?.split(",")[1]);
    await expectTexts(
      ".legend text",
      "10,000 km²",
      "100,000 km²",
      "1,000,000 km²",
      "10,000,000 km²",
    );
    expect(await page.locator(".country[d^=M]").count()).toBe(177);
    expect(await green("Russia")).toBeLessThan(await green("Spain"));
    expect(await green("Spain")).toBeLessThan(await green("Belgium"));

    await country("Algeria").hover();
    await expectTexts("output", /^Algeria: about 2,[34]00,000 km²$/);
    await country("Brazil").hover();
    await expectTexts("output", "Brazil: about 8,500,000 km²");
    expect(await page.locator(".pointed").getAttribute("aria-label")).toBe("Brazil");
    await takePicture();
  }));
