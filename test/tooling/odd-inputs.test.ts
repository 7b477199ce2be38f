import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { formatDiagnostic } from "../../src/model/diagnostics.js";
import type { GenerateOptions } from "../../src/model/options.js";
import { maxFileMebibytes, maxNesting } from "../../src/read/program/limits.js";
import { readText, temporaryFolder, type Tree } from "../support/folders.js";
import { generateFiles } from "../support/generate.js";

const lib = ["es2015"];

function headerOf(content: string | Uint8Array, file = "menu.d.ts"): string | undefined {
  return generateFiles({ inputs: [file], cwd: temporaryFolder({ [file]: content }), lib }).files[0]
    ?.text;
}

function refusal(files: Tree, options: Partial<GenerateOptions>): string {
  const result = generate({ inputs: ["a.d.ts"], cwd: temporaryFolder(files), lib, ...options });
  expect(result).toMatchObject({ ok: false, files: [] });
  return result.diagnostics.map(formatDiagnostic).join("\n");
}

describe("a file as people save it", () => {
  const clean =
    '/**\n * Le menu.\n * À la carte.\n */\ndeclare function order(café: "thé" | "🍵"): void;\n';
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
  let cleanHeader: string | undefined;

  test.each<[string, string | Uint8Array, string?]>([
    ["with a byte-order mark", `\uFEFF${clean}`],
    ["in UTF-16 LE", utf16(`\uFEFF${clean}`)],
    ["in UTF-16 BE", utf16(`\uFEFF${clean}`).swap16()],
    ["in UTF-16 LE with no mark", utf16(clean)],
    ["in UTF-16 BE with no mark", utf16(clean).swap16()],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["under a non-ASCII path", clean, "Büro 日本/menu.d.ts"],
  ])("%s gives the same header", (_how, content, file) => {
    cleanHeader ??= headerOf(clean);
    expect(cleanHeader).toContain("À la carte.");
    expect(headerOf(content, file) === cleanHeader).toBe(true);
  });
});

describe("a refusal names the cause", () => {
  test.each<[string, string | Uint8Array, RegExp]>([
    [
      "Windows-1252",
      Buffer.from("\ndeclare const café: 1;", "latin1"),
      /^a\.d\.ts:2:18: .*Windows-1252/,
    ],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /^a\.d\.ts:1:1: .*UTF-32/],
    ["UTF-16 cut short", Buffer.from([0xff, 0xfe, 0x61]), /^a\.d\.ts:1:1: .*cut short/],
    ["binary", "PK\x03\x04\0\0", /^a\.d\.ts:1:5: .*binary/],
    ["empty", "", /a\.d\.ts is empty/],
    ["a syntax error", "interface A {\n  x: ;\n}", /^a\.d\.ts:2:6: error: Type expected/],
    [
      "nested past the limit",
      `type A = ${"[".repeat(maxNesting)}${"]".repeat(maxNesting)};`,
      /^a\.d\.ts:1:\d+: .*limit of 500/,
    ],
    ["nested past the parser's stack", `type A = ${"{a:".repeat(1e6)}`, /a\.d\.ts: .*limit of 500/],
    [
      "a long chain of suffixes",
      `type A = 1${"[]".repeat(1e5)};`,
      /^a\.d\.ts:1:\d+: .*limit of 500/,
    ],
    [
      "huge, and too deep only at its end",
      `${"type A = `a${1}[`;\n".repeat(6e5)}type B = ${"[".repeat(501)}`,
      /^error: a\.d\.ts: .*limit of 500/,
    ],
    [
      "an endless chain of aliases",
      Array.from({ length: 2e4 }, (_, i) => `type A${i} = A${i + 1};`).join(""),
      /a\.d\.ts: a chain of declarations/,
    ],
  ])("for a file that is %s", (_what, content, message) => {
    expect(refusal({ "a.d.ts": content }, {})).toMatch(message);
  });

  const project: Tree = {
    "shop.d.ts": "export {};",
    "other/shop.d.ts": "export {};",
    "shop.js": "",
    "plain.js": "",
    "notes.txt": "",
    "broken.json": '{\n  "compilerOptions": {\n}',
    "node_modules/three/index.d.ts": "export {};",
    "node_modules/@scope/untyped/index.js": "",
  };

  test.each<[Partial<GenerateOptions>, string]>([
    [{ inputs: ["lost.d.ts"] }, "lost.d.ts: no such file"],
    [{ inputs: ["other"] }, "other is a folder"],
    [
      { inputs: ["shop.js"] },
      'shop.js is JavaScript, which declares no types. Did you mean "shop.d.ts"?',
    ],
    [{ inputs: ["./plain.js"] }, "tsc --allowJs --declaration"],
    [{ inputs: ["notes.txt"] }, "notes.txt is not a .d.ts"],
    [{ inputs: ["shop"] }, 'Did you mean "shop.d.ts"?'],
    [{ inputs: ["thre"] }, 'Did you mean "three"?'],
    [{ inputs: ["left-pad"] }, "npm install left-pad"],
    [{ inputs: ["three/nope"] }, 'the subpath "three/nope"'],
    [{ inputs: ["@scope/untyped"] }, "npm install --save-dev @types/scope__untyped"],
    [{ inputs: ["node:fs"] }, "npm install --save-dev @types/node"],
    [{ inputs: ["lib.dmo"] }, 'Did you mean "lib.dom"?'],
    [{ inputs: ["lib.dom", "lib.webworker"] }, "separate programs"],
    [{ inputs: ["shop.d.ts", "other/shop.d.ts"] }, 'would both be the module "shop"'],
    [{ inputs: ["shop.d.ts"], lib: ["es1999"] }, 'no library "es1999"'],
    [{ inputs: ["shop.d.ts"], tsconfigFile: "lost.json" }, "lost.json does not exist"],
    [
      { inputs: ["shop.d.ts"], tsconfigFile: "broken.json" },
      "broken.json:3:2: error: '}' expected",
    ],
  ])("for %j", (options, message) => {
    expect(refusal(project, options)).toContain(message);
  });

  test("for a file past the size limit", () => {
    const cwd = temporaryFolder({ "a.d.ts": "" });
    fs.truncateSync(path.join(cwd, "a.d.ts"), maxFileMebibytes * 2 ** 20 + 1);
    expect(refusal({}, { cwd })).toBe(
      "error: a.d.ts has 65 MiB, more than the limit of 64 MiB for one file",
    );
  });
});

test.each([
  [
    "arrays",
    `declare const deep: ${"Array<".repeat(maxNesting - 10)}1${">".repeat(maxNesting - 10)};`,
  ],
  [
    "objects",
    `declare const deep: ${"{a:".repeat(maxNesting / 2 - 5)}1${"}".repeat(maxNesting / 2 - 5)};`,
  ],
  ["functions", `declare const deep: ${"() => ".repeat(maxNesting - 10)}1;`],
])("%s nested just within the limit give a header", (_what, content) => {
  expect(headerOf(content)).toContain("deep()");
});

test("two files of one name are both in the header of that name", () => {
  const files = { "a/index.d.ts": "declare const a: 1;", "b/index.d.ts": "declare const b: 1;" };
  const cwd = temporaryFolder(files);
  generateFiles({ inputs: Object.keys(files), cwd, lib, outDir: "out" });
  expect(readText(cwd, "out/index.d.h")).toMatch(/units\/a_index[^]*units\/b_index/);
});
