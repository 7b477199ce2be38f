import fs from "node:fs";
import path from "node:path";
import { execaSync } from "execa";
import { root } from "../scripts/lib/commands.js";

/** @typedef {{ seconds: number, megabytes: number }} Usage */

/** @param {string} name A file in `bench/programs`. */
export const program = (name) => path.join(root, "bench", "programs", name);

export const typescriptenc = [process.execPath, path.join(root, "bin", "typescriptenc.js")];

/** A folder in which commands are run and measured. */
export class Workshop {
  /**
   * @param {number} rounds How often each measured command runs.
   * @param {string} [suite] The Debian suite whose Emscripten stands in for the one on the PATH.
   */
  constructor(rounds, suite) {
    this.rounds = rounds;
    this.launcher = suite ? [path.join(root, "scripts", "with-emscripten.sh"), suite] : [];
    this.folder = path.join(root, "build", "bench", suite ?? "default");
    fs.rmSync(this.folder, { recursive: true, force: true });
    fs.mkdirSync(this.folder, { recursive: true });
    // Emscripten's output is CommonJS, and the checkout's own package.json says otherwise.
    this.write("package.json", "{}");
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  write(name, text) {
    fs.writeFileSync(path.join(this.folder, name), text);
  }

  /** @param {string} name */
  sizeOf(name) {
    return fs.statSync(path.join(this.folder, name)).size;
  }

  /**
   * @param {readonly string[]} command
   * @param {readonly string[]} wrapper What starts the command, inside the toolchain's installation.
   * @returns {string} Its standard output.
   */
  run(command, wrapper = []) {
    const launcher = command[0] === "em++" ? this.launcher : [];
    const [file = "", ...args] = [...launcher, ...wrapper, ...command];
    // Debian's Emscripten 3.1.6 looks for its own JavaScript tools in the wrong place.
    const NODE_PATH = process.env.NODE_PATH ?? "/usr/share/nodejs";
    const env = { NODE_PATH, TYPESCRIPTEN_CACHE: "off" };
    return execaSync(file, args, { cwd: this.folder, env }).stdout;
  }

  /**
   * The command with the generator's cache on, which is off for all others.
   * @param {readonly string[]} command
   * @returns {string[]}
   */
  cached(command) {
    return ["env", `TYPESCRIPTEN_CACHE=${path.join(this.folder, "cache")}`, ...command];
  }

  /**
   * Writes a header unless an earlier section has.
   * @param {string} header
   * @param {readonly string[]} args
   */
  generate(header, args) {
    if (fs.existsSync(path.join(this.folder, header))) return;
    this.run([...typescriptenc, ...args, "-o", header]);
  }

  /**
   * Builds a program at -O2 and runs it in Node.
   * @template Timing
   * @param {string} name Its source is `<name>.cpp`.
   * @param {string} subject It calls `<subject>.js`, which `<subject>.d.ts` declares.
   * @param {string} lib
   * @returns {Timing[]} The lines that `compare.h` printed.
   */
  timings(name, subject, lib) {
    this.generate(`${subject}.d.h`, [program(`${subject}.d.ts`), "--lib", lib]);
    const link = ["-lembind", "-sSINGLE_FILE", "--pre-js", program(`${subject}.js`)];
    this.run(emxx("-O2", "-I.", program(`${name}.cpp`), ...link, "-o", `${name}.js`));
    return this.run([process.execPath, `${name}.js`])
      .split("\n")
      .map((line) => JSON.parse(line));
  }

  /**
   * The least that each command used. They take turns, so that a busy spell hits them all.
   * @template {string} Name
   * @param {Record<Name, readonly string[]>} commands
   * @returns {Record<Name, Usage>}
   */
  measure(commands, rounds = this.rounds) {
    /** @type {Record<string, Usage>} */
    const least = {};
    for (let round = 0; round < rounds; round++) {
      for (const [name, command] of Object.entries(commands)) {
        /** @type {Usage} */
        const used = JSON.parse(this.run(command, ["python3", path.join(root, "bench/usage.py")]));
        const { seconds, megabytes } = least[name] ?? used;
        least[name] = {
          seconds: Math.min(seconds, used.seconds),
          megabytes: Math.min(megabytes, used.megabytes),
        };
      }
    }
    return least;
  }
}

/**
 * @param {readonly string[]} args
 * @returns {string[]}
 */
export function emxx(...args) {
  return ["em++", "-std=c++20", `-I${path.join(root, "runtime-cpp", "include")}`, ...args];
}
