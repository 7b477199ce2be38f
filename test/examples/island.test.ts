import { expect, test } from "vitest";
import { visit } from "../support/examples.js";

/** Notes how many bytes of each job are left on the page once it has been posted. */
const watchTransfers = `
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (job, transfer) {
    const before = job.vertices.length;
    post.call(this, job, transfer);
    globalThis.sizes = [before, job.vertices.length];
  };`;

test("the island is loaded, lit by the worker and turned, and a wrong level is explained", () =>
  visit("island", async ({ page, expectTexts, takePicture }) => {
    const scene = async () =>
      (await page.screenshot({ clip: { x: 200, y: 120, width: 560, height: 400 } })).toString(
        "base64",
      );
    await expectTexts("h1, output", "Two Peaks", "Sun at 150° · 72962 triangles");
    await takePicture();
    const first = await scene();

    await page.evaluate(`${watchTransfers} 0`);
    await page.getByRole("slider").fill("300");
    await expectTexts("output", /^Sun at 300°/);
    expect(await page.evaluate("sizes")).toEqual([192 * 192 * 16, 0]);
    const relit = await scene();
    expect(relit).not.toBe(first);

    await page.mouse.move(400, 300);
    await page.mouse.down();
    await page.mouse.move(600, 300);
    await page.mouse.up();
    expect(await scene()).not.toBe(relit);

    const json = { name: "Flat", sea: [0, 0, 0], hills: [{ x: 0, z: 0, radius: "wide" }] };
    await page.route("**/level.json", (route) => route.fulfill({ json }));
    await page.reload();
    await expectTexts("output", /^No island: .*hills\[0\]\.radius: expected a number/);
  }));
