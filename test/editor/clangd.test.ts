/** What an editor shows of lib.dom, in a project as `init` writes it. */
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { printedCommands, shell, typescriptenc } from "../support/cli.js";
import { readText, workFolder } from "../support/folders.js";
import { Clangd } from "./clangd.js";
import { clangdProgram, hasRecentTools } from "./recent-tools.js";

describe.runIf(hasRecentTools)("clangd", () => {
  let clangd: Clangd;
  let program: string;
  const edit = (body: string) =>
    clangd.edit(`${program}\nvoid use(js::HTMLElement element) {\n${body}\n}\n`);

  beforeAll(async () => {
    const cwd = workFolder("editor");
    await shell(cwd, printedCommands((await typescriptenc(cwd, "init", "page")).stdout));
    const file = path.join(cwd, "page", "main.cpp");
    program = readText(file);
    clangd = await Clangd.start(clangdProgram(), file);
    return () => clangd.stop();
  });

  test("finds no error in the program, and finds a wrong member", async () => {
    expect(await edit("")).toEqual([]);
    expect(await edit("element->clik();")).toMatchObject([
      { message: expect.stringContaining("No member named 'clik'") as string },
    ]);
  });

  test.each([
    ["HTMLElement", "cloneNode", "Node"],
    ["CanvasRenderingContext2D", "measureText", "TextMetrics"],
  ])("shows the result types of %s", async (type, member, result) => {
    await edit(`const js::${type}* subject; (*subject)->;`);
    const items = await clangd.completeAfter("(*subject)->");
    const typed = items.filter(({ detail }) => detail && detail !== "auto");
    expect(items.length).toBeGreaterThan(100);
    expect(typed.length / items.length).toBeGreaterThanOrEqual(0.95);
    expect(items.find(({ filterText }) => filterText === member)?.detail).toBe(result);
    expect(items.filter(({ label }) => label.includes("jst_"))).toEqual([]);
  });

  test.each([
    ['js::fetch("/", {.', "});", "method"],
    ["element->attachShadow({.", "});", "mode"],
    ["element->focus({.", "});", "preventScroll"],
    ['element->addEventListener("click"_s, [] {}, {.', "});", "once"],
    ["js::CSS::registerProperty({.", "});", "inherits"],
    ["jst::fields<js::RequestInit>{.", "};", "method"],
  ])("completes the fields after %s", async (start, end, field) => {
    await edit(start + end);
    const items = await clangd.completeAfter(start);
    expect(items.map(({ filterText }) => filterText)).toContain(field);
  });

  test("hovers hold the TypeScript signature and short types", async () => {
    await edit(`auto copy = element->cloneNode(); element->closest("a"_s); js::fetch("/");`);
    // Comments come from the index, which clangd builds after it has parsed.
    await expect
      .poll(() => clangd.hover("element->cloneNode"), { timeout: 120_000, interval: 500 })
      .toContain("cloneNode(subtree?: boolean): Node");
    expect(await clangd.hover("element->closest")).toContain("closest<K extends keyof");
    expect(await clangd.hover("js::fetch")).toContain("init?: RequestInit): Promise<Response>");
    expect(await clangd.hover("auto copy")).toContain("Type: tc::js::Node\n");
    expect((await clangd.hover("element->cloneNode")).match(/jst_members/g)).toHaveLength(1);
  });
});
