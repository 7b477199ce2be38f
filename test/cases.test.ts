import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { CaseFolder, caseHeader } from "./support/case-folder.js";
import { expectChecksToPass } from "./support/checks.js";
import { compileErrors } from "./support/emscripten.js";
import { writeTree } from "./support/folders.js";
import { instantiationProgram } from "./support/generate.js";
import { findWrongSnippets, pointsInto, type WrongSnippet } from "./support/wrong-snippets.js";

const casesFolder = path.join(import.meta.dirname, "cases");
const names = fs
  .readdirSync(casesFolder)
  .filter((name) => fs.statSync(path.join(casesFolder, name)).isDirectory());

/** Set by scripts/test-recent.js. */
const recent = process.env.TYPESCRIPTEN_RECENT;

function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

describe.concurrent.each(names)("%s", (name) => {
  const testCase = new CaseFolder(path.join(casesFolder, name));
  const snippets = findWrongSnippets(testCase.read("main.cpp") ?? "");
  const work = lazy(
    () => (recent === "keep-headers" && testCase.generatedEarlier()) || testCase.generate(),
  );
  const errorsWith = (turnedOn: readonly WrongSnippet[]): Promise<string[]> =>
    compileErrors(work(), path.join(testCase.folder, "main.cpp"), [
      ...testCase.flags,
      "-ferror-limit=0",
      ...turnedOn.map((snippet) => `-DWRONG_${snippet.name}=1`),
    ]);
  const errorsOfAll = lazy(() => errorsWith(snippets));

  // That Emscripten comes with system libraries for the default flags only, and others take minutes.
  const needsOtherLibraries = testCase.flags.some((flag) =>
    /^-(O|f.*(sanitize|exceptions))/.test(flag),
  );
  test.skipIf(recent && needsOtherLibraries)("runs", async () => {
    const output = await testCase.buildAndRun(work());
    expectChecksToPass(output);
    const expected = testCase.read("expected.txt");
    if (expected !== undefined) expect(output.stdout).toBe(expected);
  });

  // That takes minutes for a whole library, so test/types does it once.
  const { inputs, only } = testCase.options;
  const isWholeLibrary = !only && inputs.every((input) => input.startsWith("lib."));
  test.runIf(!isWholeLibrary && !recent)("instantiates every member", async () => {
    writeTree(work(), { "instantiate.cpp": instantiationProgram(testCase.options, caseHeader) });
    const errors = await compileErrors(work(), "instantiate.cpp", testCase.flags);
    expect(errors.join("")).toBe("");
  });

  for (const snippet of snippets) {
    test(`rejects ${snippet.name}`, async () => {
      // The texts are in the words of the installed clang.
      const expectedText = recent ? "error: " : snippet.expectedText;
      const together = (await errorsOfAll()).find((error) => pointsInto(error, snippet));
      // The compiler reports a broken instantiation once, so one snippet can hide another's error.
      const [first = "it compiled"] = together?.includes(expectedText)
        ? [together]
        : await errorsWith([snippet]);
      expect(
        pointsInto(first, snippet),
        `the first error must come from the snippet:\n${first}`,
      ).toBe(true);
      expect(first).toContain(expectedText);
    });
  }
});
