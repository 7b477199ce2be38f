/** The whole message for each mistake of mistakes.cpp, on a recent clang. `vitest -u` renews them. */
import path from "node:path";
import { execa } from "execa";
import { beforeAll, describe, expect, test } from "vitest";
import { includeFolder } from "../../src/installation.js";
import { readText, workFolder, writeTree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";
import { hasRecentTools, recentEmscriptenFolder } from "./recent-tools.js";

const source = readText(import.meta.dirname, "mistakes.cpp");
const mistakes = source.split("\n").flatMap((text, index) => {
  const [, name, cause] = /^ {2}\/\/ (.+?): (.+)$/.exec(text) ?? [];
  return name && cause ? { name, cause, line: index + 2 } : [];
});

/** Without the places in headers, which change with every edit above them. */
function withoutPlaces(message: string): string {
  return message
    .replace(/(?<=\.h):\d+:\d+/g, "")
    .replace(/^ *\d* \|/gm, "  |")
    .trimEnd();
}

describe.runIf(hasRecentTools)("the message for", () => {
  let messages: string[];
  const messageAt = (line: number): string =>
    messages.filter((message) => message.startsWith(`mistakes.cpp:${line}:`)).join("");

  beforeAll(async () => {
    const cwd = writeTree(workFolder("mistakes"), { "mistakes.cpp": source });
    generateFiles({ inputs: ["lib.dom"], cwd, outputFile: "app.d.h" });
    const tools = recentEmscriptenFolder();
    const flags = ["-std=c++20", "-fsyntax-only", "-ferror-limit=0", `-I${includeFolder}`];
    const { stderr } = await execa(path.join(tools, "em++"), [...flags, "mistakes.cpp"], {
      cwd,
      env: { PATH: tools + path.delimiter + process.env.PATH },
      reject: false,
    });
    messages = stderr
      .replaceAll(`${includeFolder}/`, "")
      .replaceAll(`${cwd}/`, "")
      .split(/^(?=\S+: (?:error|warning): |\d+ .* generated\.$)/m);
  });

  test.each(mistakes)("$name is short, and starts with the cause", ({ cause, line }) => {
    const message = messageAt(line);
    const start = message.split("\n").slice(0, 8);
    // The second line quotes the mistake itself.
    expect(start.toSpliced(1, 1).join("\n")).toContain(cause);
    expect(Buffer.byteLength(message)).toBeLessThanOrEqual(2_500);
  });

  test("each is as it was reviewed", async () => {
    expect(mistakes.length).toBeGreaterThanOrEqual(20);
    const all = mistakes.map(({ name, line }) => `## ${name}\n${withoutPlaces(messageAt(line))}\n`);
    await expect(all.join("\n")).toMatchFileSnapshot("messages.txt");
  });
});
