import fs from "node:fs";
import path from "node:path";
import { execaNode } from "execa";
import { afterEach, describe, expect, test, vi } from "vitest";
import { cacheFolder, Store } from "../../src/cache/store.js";
import { CachedTranslation } from "../../src/cache/translations.js";
import * as cli from "../../src/cli/cached-generate.js";
import { generate, type GenerateOptions, type GenerateResult } from "../../src/index.js";
import { withStrings } from "../../src/result.js";
import { cliScript } from "../support/cli.js";
import { readText, root, temporaryFolder, type Tree, writeTree } from "../support/folders.js";

const project: Tree = {
  "app/shop.d.ts": `
    import { Money } from "money";
    import { Gone } from "absent";
    import { Item } from "./item";
    export function price(item: Item, gone: Gone, id: \`id-\${string}\`): Money;`,
  "app/item.d.ts": "export interface Item { name: string }",
  "app/shop.mjs": "export const price = () => 1;",
  "app/tsconfig.json": '{ "extends": "./base.json" }',
  "app/base.json": '{ "compilerOptions": { "module": "preserve" } }',
  "node_modules/money/package.json": '{ "name": "money", "types": "a.d.ts" }',
  "node_modules/money/a.d.ts": "export interface Money { cents: number }",
  "node_modules/money/b.d.ts": "export interface Money { euros: number }",
};

/** A project, and a cache of its own. */
function setUp(): { folder: string; cache: string; options: GenerateOptions } {
  const folder = temporaryFolder(project);
  const cache = path.join(folder, "cache");
  vi.stubEnv("TYPESCRIPTEN_CACHE", cache);
  const cwd = path.join(folder, "app");
  return { folder, cache, options: { cwd, inputs: ["shop.d.ts"], lib: ["es5"] } };
}

const generateCached = async (options: GenerateOptions): Promise<GenerateResult> =>
  withStrings(await cli.generateCached(options));

const isCached = (options: GenerateOptions): boolean =>
  CachedTranslation.of(options)?.read() !== undefined;

afterEach(() => void vi.unstubAllEnvs());

describe("a cached run", () => {
  test("writes the same files and messages, without loading TypeScript", async () => {
    const { folder } = setUp();
    const watcher = `process.on("exit", () => console.log(
      Object.keys(require.cache).some((file) => file.endsWith("typescript.js"))));`;
    writeTree(folder, { "watcher.cjs": watcher });
    const cwd = path.join(folder, "app");
    const outputs = { o: "out/shop.h", imports: "out/i.js", depfile: "out/d", report: "out/r" };
    const flags = Object.entries(outputs).map(([name, file]) => `--${name}=${file}`);
    const run = async () => {
      fs.rmSync(path.join(cwd, "out"), { recursive: true, force: true });
      const { stdout, stderr } = await execaNode(cliScript, ["shop.d.ts", "--lib=es5", ...flags], {
        cwd,
        nodeOptions: ["--require", "../watcher.cjs"],
      });
      return { stdout, stderr, files: Object.values(outputs).map((file) => readText(cwd, file)) };
    };
    const first = await run();
    expect(first.stderr).toContain('found no declarations for the module "absent"');
    expect(first.stdout).toBe("true");
    expect(await run()).toEqual({ ...first, stdout: "false" });
  });

  test("serves other output paths, and --strict", async () => {
    const { options } = setUp();
    await generateCached({ ...options, outDir: "first" });
    const moved = { ...options, outDir: "a/b", importsFile: "a/i.js", depfile: "a/d" };
    for (const each of [moved, { ...moved, strict: true }]) {
      expect(isCached(each)).toBe(true);
      expect(await generateCached(each)).toEqual(generate(each));
    }
  });

  test("serves another folder only if all inputs are TypeScript's libraries", async () => {
    const { folder, options } = setUp();
    const library = { ...options, inputs: ["lib.es5"], outputFile: "es5.h" };
    await generateCached(library);
    await generateCached(options);
    const elsewhere = { ...library, cwd: folder };
    expect(isCached(elsewhere)).toBe(true);
    expect(await generateCached(elsewhere)).toEqual(generate(elsewhere));
    expect(isCached({ ...options, cwd: folder })).toBe(false);
  });

  test("still refuses to overwrite an input's JavaScript", async () => {
    const { options } = setUp();
    await generateCached(options);
    const { diagnostics } = await generateCached({ ...options, importsFile: "shop.mjs" });
    expect(diagnostics[0]?.message).toContain("would overwrite");
  });
});

describe("the cache misses", () => {
  test("after each kind of change to the files, and hits once that is undone", async () => {
    const { folder, options: plain } = setUp();
    const options = { ...plain, tsconfigFile: "tsconfig.json" };
    await generateCached(options);
    const changes: Record<string, string | undefined> = {
      // Of the same size as before.
      "app/item.d.ts": "export interface Item { name: number }",
      "app/shop.d.ts": "export {};",
      "app/base.json": "{}",
      "app/item.ts": "export interface Item { hides: string }",
      "app/shop.js": "// preferred to shop.mjs",
      "app/shop.mjs": undefined,
      "app/node_modules/money/index.d.ts": "export type Money = 1;",
      "node_modules/absent/index.d.ts": "export type Gone = 1;",
      "node_modules/@types/node/index.d.ts": "declare const process: 1;",
      "node_modules/money/package.json": '{ "name": "money", "types": "b.d.ts" }',
      "node_modules/money/a.d.ts": undefined,
    };
    for (const [name, text] of Object.entries(changes)) {
      if (text === undefined) fs.rmSync(path.join(folder, name));
      else writeTree(folder, { [name]: text });
      expect(isCached(options), name).toBe(false);
      for (const part of ["app", "node_modules"])
        fs.rmSync(path.join(folder, part), { recursive: true });
      writeTree(folder, project);
      expect(isCached(options), name).toBe(true);
    }
    fs.renameSync(path.join(folder, "node_modules/money"), path.join(folder, "linked"));
    fs.symlinkSync("../linked", path.join(folder, "node_modules/money"));
    expect(isCached(options)).toBe(false);
    expect(await generateCached(options)).toEqual(generate(options));
  });

  test("with other options", async () => {
    const { options } = setUp();
    await generateCached(options);
    const others: Partial<GenerateOptions>[] = [
      { inputs: ["shop.d.ts", "money"] },
      { lib: ["es2015"] },
      { only: ["price"] },
      { integers: true },
      { tsconfigFile: "tsconfig.json" },
      { moduleKeys: { shop: "other" } },
      { outDir: "out" },
    ];
    expect(isCached(options)).toBe(true);
    expect(others.filter((other) => isCached({ ...options, ...other }))).toEqual([]);
  });

  test("where a tsconfig's patterns find the inputs, since a new file may match", async () => {
    const options = { ...setUp().options, inputs: [], tsconfigFile: "tsconfig.json" };
    expect((await generateCached(options)).ok).toBe(true);
    expect(isCached(options)).toBe(false);
  });

  test("after a change to the generator", async () => {
    const { folder, options } = setUp();
    const copy = path.join(folder, "copy");
    for (const part of ["bin", "dist", "templates", "runtime-cpp", "package.json"])
      fs.cpSync(path.join(root, part), path.join(copy, part), { recursive: true });
    fs.symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"));
    const script = path.join(copy, "bin", "typescriptenc.js");
    const header = async (): Promise<string> =>
      (await execaNode(script, ["item.d.ts", "--lib=es5"], { cwd: options.cwd })).stdout;
    expect(await header()).not.toContain("// A new line");
    fs.appendFileSync(path.join(copy, "templates", "header.h.mustache"), "// A new line\n");
    expect(await header()).toContain("// A new line");
  });
});

describe("the cache's folder", () => {
  test("may hold damaged files", () => {
    const folder = temporaryFolder();
    const store = new Store<string>(folder);
    const fileAfter = (key: string): string => {
      const before = fs.readdirSync(folder);
      store.set(key, `the value of ${key}`);
      return path.join(folder, fs.readdirSync(folder).find((each) => !before.includes(each)) ?? "");
    };
    const [file, other] = [fileAfter("key"), fileAfter("other")];
    const whole = fs.readFileSync(file, "latin1");
    const damaged = ["", whole.slice(0, -1), whole.replace("value", "VALUE")];
    for (const text of [...damaged, fs.readFileSync(other, "latin1")]) {
      fs.writeFileSync(file, text, "latin1");
      expect(store.get("key")).toBeUndefined();
      store.set("key", "mended");
      expect(store.get("key")).toBe("mended");
    }
    fs.rmSync(file);
    fs.mkdirSync(file);
    store.set("key", "has no place");
    expect(store.get("key")).toBeUndefined();
    expect(fs.readdirSync(folder)).toHaveLength(2);
  });

  test("may be impossible to write", async () => {
    const { cache, options } = setUp();
    fs.writeFileSync(cache, "a file where the folder would be");
    expect(await generateCached(options)).toEqual(generate(options));
  });

  test("may be written by two runs at once", async () => {
    const { cache, options } = setUp();
    const run = () => execaNode(cliScript, ["shop.d.ts", "--lib=es5"], { cwd: options.cwd });
    const [first, second] = await Promise.all([run(), run()]);
    expect(second.stdout).toBe(first.stdout);
    expect((await run()).stdout).toBe(first.stdout);
    expect(fs.readdirSync(cache)).toHaveLength(1);
  });

  test("loses what was used longest ago when it is full, and no file of anyone else", () => {
    const folder = temporaryFolder({ "notes.txt": "x".repeat(5_000) });
    const store = new Store<string>(folder, 2_500);
    const value = "x".repeat(1_000);
    store.set("a", value);
    store.set("b", value);
    for (const name of fs.readdirSync(folder)) fs.utimesSync(path.join(folder, name), 1, 1);
    store.get("a");
    store.set("c", value);
    store.set("too large", value.repeat(3));
    expect(["a", "b", "c", "too large"].filter((key) => store.get(key))).toEqual(["a", "c"]);
    expect(fs.readdirSync(folder)).toContain("notes.txt");
  });

  test("is not touched by generate()", () => {
    const { cache, options } = setUp();
    expect(generate(options).ok).toBe(true);
    expect(fs.existsSync(cache)).toBe(false);
  });

  test.runIf(process.platform === "linux")("follows the environment", () => {
    const folderWith = (chosen: string, xdg: string): string | undefined => {
      vi.stubEnv("HOME", "/home/ada");
      vi.stubEnv("TYPESCRIPTEN_CACHE", chosen);
      vi.stubEnv("XDG_CACHE_HOME", xdg);
      return cacheFolder();
    };
    expect(folderWith("", "")).toBe("/home/ada/.cache/typescripten");
    expect(folderWith("", "relative")).toBe("/home/ada/.cache/typescripten");
    expect(folderWith("", "/xdg")).toBe("/xdg/typescripten");
    expect(folderWith("/chosen", "/xdg")).toBe("/chosen");
    expect(folderWith("off", "/xdg")).toBeUndefined();
  });
});
