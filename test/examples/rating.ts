import { expect } from "vitest";
import type { Visit } from "../support/examples.js";

/** Uses both elements of the rating example, by mouse and by script. */
export async function useRatings({ page, expectTexts, takePicture }: Visit): Promise<void> {
  const expectStars = (id: string, stars: string) => expectTexts(`#${id} button`, ...stars);
  await expectStars("assam", "★★★★☆");
  await expectStars("oolong", "★★★☆☆");
  await expectStars("rooibos", "☆☆☆☆☆");
  await page.evaluate(`window.changes = [];
    addEventListener("change", ({ target }) => changes.push(target.id + " " + target.value))`);

  for (const id of ["sencha", "rooibos"]) {
    await page.locator(`#${id}`).getByRole("button", { name: "5 of 5" }).click();
    await expectStars(id, "★★★★★");
    expect(await page.locator(`#${id}`).getAttribute("value")).toBe("5");
    await page.evaluate(`${id}.value = 1`);
    await expectStars(id, "★☆☆☆☆");
    await page.evaluate(`${id}.setAttribute("value", "2")`);
    await expectStars(id, "★★☆☆☆");
  }
  expect(await page.evaluate("changes")).toEqual(["sencha 5", "rooibos 5"]);
  await takePicture();

  await page.evaluate(
    `document.body.insertAdjacentHTML("beforeend", "<star-rating id=late value=1>")`,
  );
  await expectStars("late", "★☆☆☆☆");
}
