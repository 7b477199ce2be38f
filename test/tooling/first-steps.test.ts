import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { printedCommands, shell, typescriptenc } from "../support/cli.js";
import { readText, root, temporaryFolder } from "../support/folders.js";

test("npm start builds the example, which styles a button and counts real clicks", async () => {
  expect((await shell(root, "node scripts/start.js")).stdout).toContain('reads "Clicks: 3"');
  await withPage(path.join(root, "build/example"), async (page, url) => {
    await page.goto(url);
    await page.click("button");
    await page.dispatchEvent("button", "click");
    expect(await page.textContent("button")).toBe("Clicks: 1");
    expect(await page.getAttribute("button", "style")).toContain("background-color: teal");
  });
});

test("init, then the commands that it prints, gives a page that opens from a file", async () => {
  const cwd = temporaryFolder();
  await shell(cwd, printedCommands((await typescriptenc(cwd, "init", "my page")).stdout));
  await withPage(cwd, async (page) => {
    await page.goto(pathToFileURL(path.join(cwd, "my page/build/index.html")).href);
    await page.click("button");
    expect(await page.textContent("button")).toBe("Clicks: 1");
  });
});

test("init names files from the new folder, and the packages to install", async () => {
  const cwd = temporaryFolder({ "my shop.d.ts": "export {};" });
  const { stdout } = await typescriptenc(
    cwd,
    "init",
    "app",
    "my shop.d.ts",
    "@types/three",
    "node:fs",
  );
  expect(readText(cwd, "app/CMakeLists.txt")).toContain(
    'INPUTS "../my shop.d.ts" @types/three node:fs ',
  );
  expect(stdout).toContain("npm install three @types/three @types/node\n");
});

test("init overwrites nothing", async () => {
  const cwd = temporaryFolder({ "app/main.cpp": "mine" });
  expect(await typescriptenc(cwd, "init", "app")).toMatchObject({ exitCode: 1, stdout: "" });
  expect(readText(cwd, "app/main.cpp")).toBe("mine");
});
