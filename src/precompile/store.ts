/** The precompiled headers of a build folder: one for each preamble and set of flags. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { depfileSources } from "../emit/depfile.js";
import { digestOf } from "../model/observations.js";
import type { CompileCommand } from "./command.js";
import { withLock } from "./lock.js";
import type { Preamble } from "./preamble.js";

/** The size and time of each file that a precompiled header was made from, and of that header. */
type Stamps = Record<string, string | undefined>;

export class PrecompiledHeader {
  readonly folder: string;
  readonly file: string;
  private readonly stampsFile: string;

  constructor(
    private readonly store: string,
    private readonly command: CompileCommand,
    private readonly preamble: Preamble,
  ) {
    // A relative folder among the flags is another one for a job that runs elsewhere.
    const cwd = command.quotedFolders.every((each) => path.isAbsolute(each)) ? "" : process.cwd();
    this.folder = path.join(store, nameFor([command.compiler, command.flags, cwd, preamble]));
    this.file = path.join(this.folder, "preamble.pch");
    this.stampsFile = path.join(this.folder, "stamps.json");
  }

  isFresh(): boolean {
    try {
      const stamps = JSON.parse(fs.readFileSync(this.stampsFile, "utf8")) as Stamps;
      const isUnchanged = Object.keys(stamps).every((file) => stamps[file] === stampOf(file));
      return isUnchanged && this.file in stamps;
    } catch {
      return false;
    }
  }

  /** Whether the header is fresh afterwards. */
  prepare(): boolean {
    this.noteUser();
    return (
      this.isFresh() ||
      withLock(path.join(this.folder, "lock"), () => this.isFresh() || this.compile())
    );
  }

  discard(): void {
    fs.rmSync(this.stampsFile, { force: true });
  }

  private compile(): boolean {
    const { compiler, flags } = this.command;
    const header = path.join(this.folder, "preamble.h");
    const depfile = path.join(this.folder, "depfile");
    this.discard();
    fs.writeFileSync(header, this.preamble.includes.map((each) => `#include ${each}\n`).join(""));
    const started = fs.statSync(header).mtimeMs;
    const emit = ["-fpch-instantiate-templates", "-Xclang", "-emit-pch", "-x", "c++-header"];
    const files = ["-MD", "-MF", depfile, "-o", this.file, "-c", header];
    const { status, stderr } = spawnSync(compiler, [...flags, ...emit, ...files]);
    // An error is left to a plain compile, which shows it in its place.
    if (status !== 0) return false;
    process.stderr.write(stderr);

    const inputs = depfileSources(fs.readFileSync(depfile, "utf8")).map((each) =>
      path.resolve(each),
    );
    const finished = fs.statSync(this.file).mtimeMs;
    const times = inputs.map((input) => statsOf(input)?.mtimeMs ?? 0);
    // Of a file that was saved meanwhile, clang may have read either version.
    if (times.some((time) => time > started && time <= finished)) return false;
    const stamps = [...inputs, compiler, this.file].map((file) => [file, stampOf(file)]);
    fs.writeFileSync(this.stampsFile, JSON.stringify(Object.fromEntries(stamps)));
    return true;
  }

  /** Each object uses one header, and a header that no object uses is deleted. */
  private noteUser(): void {
    const note = path.join("users", nameFor(path.resolve(this.command.object)));
    if (fs.existsSync(path.join(this.folder, note))) return;
    fs.mkdirSync(path.join(this.folder, "users"), { recursive: true });
    fs.writeFileSync(path.join(this.folder, note), "");
    for (const name of fs.readdirSync(this.store)) {
      const other = path.join(this.store, name);
      if (other === this.folder || !fs.existsSync(path.join(other, note))) continue;
      fs.rmSync(path.join(other, note));
      if (fs.readdirSync(path.join(other, "users")).length === 0)
        fs.rmSync(other, { recursive: true, force: true });
    }
  }
}

function nameFor(value: unknown): string {
  return digestOf(JSON.stringify(value)).slice(0, 16);
}

/** A toolchain in a container has headers that cannot be seen from here. */
function statsOf(file: string): fs.Stats | undefined {
  return fs.statSync(file, { throwIfNoEntry: false });
}

function stampOf(file: string): string | undefined {
  const stats = statsOf(file);
  return stats && `${stats.size} ${stats.mtimeMs}`;
}
