import { expect, test } from "vitest";
import { generate, type GenerateResult } from "../../src/index.js";
import { temporaryFolder } from "../support/folders.js";

const input = `
  export interface Coin { readonly cents: number }
  export namespace till { function open(): Coin; function close(): void }
  export function restock(): void;`;

function generateOnly(...only: string[]): GenerateResult {
  const cwd = temporaryFolder({ "shop.d.ts": input });
  return generate({ cwd, inputs: ["shop.d.ts"], lib: ["es5"], only });
}

test.each(["open", "till.open", "shop::till::open"])("--only %s keeps one function", (name) => {
  const header = generateOnly(name).files[0]?.text;
  expect(header).toContain(" open(");
  expect(header).toContain("using Coin ");
  expect(header).not.toMatch(/\b(close|restock|cents)\(/);
});

test("--only with a name that no input declares is an error", () => {
  const { ok, files, diagnostics } = generateOnly("Coin", "Con");
  expect({ ok, files }).toEqual({ ok: false, files: [] });
  expect(diagnostics[0]?.message).toBe("--only Con: the inputs declare nothing of that name");
});
