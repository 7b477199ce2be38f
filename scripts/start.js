// Builds example/, and tries it in Chromium.
import path from "node:path";
import { serve, withPage } from "./lib/browser.js";
import { root, run } from "./lib/commands.js";

const folder = path.join("build", "example");
run("emcmake", ["cmake", "-S", "example", "-B", folder, "-G", "Ninja"]);
run("cmake", ["--build", folder, "--target", "counter"]);

const text = await withPage(path.join(root, folder), async (page, url) => {
  await page.goto(url);
  const button = page.getByRole("button");
  await button.click({ clickCount: 3 });
  return button.textContent();
});
console.log(`\nAfter three clicks in Chromium, the button that C++ made reads "${text}".`);

if (process.stdin.isTTY && process.stdout.isTTY) {
  const server = await serve(path.join(root, folder));
  console.log(`Try it yourself at ${server.url} and press Enter when you are done.`);
  process.stdin.once("data", () => process.exit(0));
}
