import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { UsageError } from "../../src/cli/exit.js";
import { depfileText } from "../../src/emit/depfile.js";
import { inputHeaderName } from "../../src/emit/file-names.js";

const parse = (line: string) => parseArguments(line.split(" ").filter(Boolean));

test.each<[string, object]>([
  [
    "a.d.ts --output_file a.h --tsconfig_file t.json",
    { inputs: ["a.d.ts"], outputFile: "a.h", tsconfigFile: "t.json" },
  ],
  ["--strict three 007", { inputs: ["three", "007"], strict: true }],
  [
    "--lib lib.es2015.d.ts dom.iterable a.d.ts",
    { inputs: ["a.d.ts"], lib: ["lib.es2015.d.ts", "dom.iterable"] },
  ],
  ["--lib es2020,dom lib.dom", { inputs: ["lib.dom"], lib: ["es2020", "dom"] }],
  ["--lib es2020 dom.d.ts", { inputs: ["dom.d.ts"], lib: ["es2020"] }],
  ["--only a,b --only c lib.dom", { inputs: ["lib.dom"], only: ["a", "b", "c"] }],
  ["-o - -- -a.d.ts", { inputs: ["-a.d.ts"], outputFile: undefined }],
])("%s", (line, options) => {
  expect(parse(line)).toMatchObject({ name: "generate", options });
});

test.each([
  ["", "no input"],
  ["a --nope", "nope"],
  ["a -o", "Not enough arguments"],
  ["a -o x -o y", "more than once"],
  ["a -o x --out-dir y", "mutually exclusive"],
  ["a --depfile d", "needs -o"],
  ["init", "needs the folder"],
  ["init dir --strict", "does not take --strict"],
])("%j is bad usage", (line, message) => {
  expect(() => parse(line)).toThrow(UsageError);
  expect(() => parse(line)).toThrow(message);
});

test("paths in a depfile are escaped", () => {
  expect(depfileText(["/out/a b.h"], ["/in/#1 $x.d.ts", "C:/a:b.d.ts"])).toBe(
    "/out/a\\ b.h: \\\n  /in/\\#1\\ $$x.d.ts \\\n  C:/a\\:b.d.ts\n",
  );
});

test.each([
  ["lib.dom", "lib.dom.d.h"],
  ["path/shop.d.ts", "shop.d.h"],
  ["@types/three", "three.d.h"],
  ["@mui/material", "mui_material.d.h"],
  ["react-dom/client", "react-dom_client.d.h"],
  ["node:fs", "node_fs.d.h"],
])("the header of %s is %s", (input, header) => {
  expect(inputHeaderName(input)).toBe(header);
});
