import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

test("the simulation runs, is plotted, pauses and takes a click", () =>
  visit("canvas", async ({ page, expectTexts, takePicture }) => {
    const generation = async () => Number((await page.textContent("output"))?.split(" ")[1]);
    const picture = (id: string) => page.evaluate<string>(`${id}.toDataURL()`);
    await expect.poll(generation).toBeGreaterThan(0);
    const [earlyField, earlyPlot] = [await picture("field"), await picture("plot")];
    await expect.poll(generation, { timeout: 120_000 }).toBeGreaterThan(200);
    await takePicture();

    await page.getByRole("button").click();
    await expectTexts("button", "Resume");
    const paused = await generation();
    expect(await picture("field")).not.toBe(earlyField);
    expect(await picture("plot")).not.toBe(earlyPlot);

    await page.click("#field");
    const middle = "new Set(field.getContext('2d').getImageData(100, 100, 40, 40).data)";
    expect(await page.evaluate(`[...${middle}]`)).toEqual([255, 107]);
    expect(await generation()).toBe(paused);

    await page.getByRole("button").click();
    await expect.poll(generation).toBeGreaterThan(paused);
  }));
