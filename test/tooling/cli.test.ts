import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { version } from "../../src/installation.js";
import { cliScript, shell, typescriptenc } from "../support/cli.js";
import { readText, temporaryFolder, writeTree } from "../support/folders.js";
import { shop } from "../support/shop.js";

const small = ["shop.d.ts", "--lib", "es2015"];
const command = `"${process.execPath}" "${cliScript}" ${small.join(" ")}`;

test("--help, --version and the folders", async () => {
  const cwd = temporaryFolder();
  const print = async (flag: string): Promise<string> =>
    (await typescriptenc(cwd, flag)).stdout.trim();
  expect(await print("--help")).toContain("typescriptenc lib.dom -o lib.dom.d.h");
  expect(await print("--version")).toBe(version);
  expect(
    fs.existsSync(path.join(await print("--include-dir"), "typescripten/typescripten.h")),
  ).toBe(true);
  expect(fs.readdirSync(await print("--cmake-dir"))).toContain("typescriptenConfig.cmake");
});

test.each([[["--nope"]], [["-o", "shop.d.ts", "lib.dom"]]])("%j exits with 2", async (args) => {
  const cwd = temporaryFolder(shop);
  expect(await typescriptenc(cwd, ...args)).toMatchObject({ exitCode: 2, stdout: "" });
  expect(readText(cwd, "shop.d.ts")).toBe(shop["shop.d.ts"]);
});

test("writes the header, report and depfile, and leaves them alone when they are right", async () => {
  const cwd = temporaryFolder(shop);
  const args = [...small, "-o", "new/shop.d.h", "--report", "report.json", "--depfile", "shop.d"];
  expect(await typescriptenc(cwd, ...args)).toMatchObject({
    exitCode: 0,
    stdout: "",
    stderr: "new/shop.d.h: 1 exact, 0 widened, 0 dropped\n",
  });
  expect(JSON.parse(readText(cwd, "report.json"))).toEqual({
    summary: { exact: 1, widened: 0, dropped: 0 },
    notes: [],
  });
  expect(readText(cwd, "shop.d")).toMatch(/^new\/shop\.d\.h: [^]*\/shop\.d\.ts/);

  const header = path.join(cwd, "new/shop.d.h");
  fs.utimesSync(header, 1, 1);
  expect(await typescriptenc(cwd, ...args)).toMatchObject({ exitCode: 0 });
  expect(fs.statSync(header).mtimeMs).toBe(1000);
});

test("--out-dir rewrites only the files that changed", async () => {
  const cwd = temporaryFolder(shop);
  const out = path.join(cwd, "out");
  await typescriptenc(cwd, ...small, "--out-dir", "out");
  const headers = fs
    .readdirSync(out, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".h"));
  for (const name of headers) fs.utimesSync(path.join(out, name), 1, 1);
  writeTree(cwd, { "shop.d.ts": `${shop["shop.d.ts"]}export const open: boolean;` });
  await typescriptenc(cwd, ...small, "--out-dir", "out");
  const rewritten = headers.filter((name) => fs.statSync(path.join(out, name)).mtimeMs !== 1000);
  expect(rewritten.length).toBeGreaterThan(0);
  expect(rewritten.length).toBeLessThan(headers.length);
  for (const name of rewritten) expect(name).toContain("shop");
});

test.each([
  [["lost.d.ts"], /^error: lost\.d\.ts: no such file\n$/],
  [["broken.d.ts"], /^broken\.d\.ts:2:6: error: Type expected\.\n$/],
  [["open.d.ts", "--strict"], /^open\.d\.ts:1:\d+: error: /],
])("%j exits with 1 and leaves the old header", async (args, message) => {
  const cwd = temporaryFolder({
    "broken.d.ts": "interface A {\n  x: ;\n}",
    "open.d.ts": "declare function f<T>(x: T): T extends string ? 1 : T[];",
    "old.h": "old",
  });
  const { exitCode, stderr } = await typescriptenc(cwd, ...args, "--lib", "es2015", "-o", "old.h");
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(1);
  expect(readText(cwd, "old.h")).toBe("old");
});

test("an unresolved import is a warning", async () => {
  const cwd = temporaryFolder({ "shop.d.ts": 'import { X } from "lost";\nexport const x: X;' });
  const { exitCode, stderr } = await typescriptenc(cwd, ...small, "-o", "shop.d.h");
  expect(stderr).toContain('shop.d.ts:1:19: warning: found no declarations for the module "lost"');
  expect(exitCode).toBe(0);
});

test("a slow pipe gets the whole header, and a closed one is no crash", async () => {
  const cwd = temporaryFolder(shop);
  await shell(
    cwd,
    `${command} -o file.h; ${command} | (read -r line; sleep 1; echo "$line"; cat) > piped.h; cmp file.h piped.h`,
  );
  expect(fs.statSync(path.join(cwd, "file.h")).size, "more than a pipe holds").toBeGreaterThan(
    2 ** 16,
  );
  expect((await shell(cwd, `${command} | head -c 1`)).stderr).toMatch(
    /^standard output: 1 exact.*$/,
  );
});

test("a write that runs out of room leaves the old header whole, and nothing else", async () => {
  const cwd = temporaryFolder({ "shop.d.ts": shop["shop.d.ts"], "shop.d.h": "old" });
  await expect(shell(cwd, `ulimit -f 8; ${command} -o shop.d.h`)).rejects.toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^error: cannot write .*shop\.d\.h: file too large$/) as unknown,
  });
  expect(readText(cwd, "shop.d.h")).toBe("old");
  expect(fs.readdirSync(cwd)).toEqual(["shop.d.h", "shop.d.ts"]);
});

test("an interrupt in the middle of the write leaves a whole header, and nothing else", async () => {
  const interruptBeforeRename = `const fs = require("fs"), rename = fs.renameSync;
    fs.renameSync = (...args) => (process.kill(process.pid, "SIGINT"), rename(...args));`;
  const cwd = temporaryFolder({
    "shop.d.ts": shop["shop.d.ts"],
    "shop.d.h": "old",
    "hook.cjs": interruptBeforeRename,
  });
  await execa(process.execPath, ["-r", "./hook.cjs", cliScript, ...small, "-o", "shop.d.h"], {
    cwd,
    reject: false,
  });
  expect(readText(cwd, "shop.d.h") === (await typescriptenc(cwd, ...small)).stdout).toBe(true);
  expect(fs.readdirSync(cwd)).toEqual(["hook.cjs", "shop.d.h", "shop.d.ts"]);
});

// `script` stands in for a terminal, and takes other options on other systems.
test.runIf(process.platform === "linux")("a terminal is shown the stages", async () => {
  const { stdout } = await shell(
    temporaryFolder(shop),
    `script -qec '${command} -o shop.d.h' /dev/null < /dev/null`,
    { TERM: "xterm" },
  );
  expect(stdout).toMatch(/….*….*shop\.d\.h: 1 exact/);
});
