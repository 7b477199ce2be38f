// The compiler launcher that the CMake helper sets: `main.js <store> [<launcher>...] em++ <argument>...`.
// It compiles with a precompiled header where it can, and else runs the command as it is.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { withoutSourcesIn } from "../emit/depfile.js";
import { type CompileCommand, readCommand } from "./command.js";
import { preambleOf } from "./preamble.js";
import { PrecompiledHeader } from "./store.js";

const [node = "", script = "", ...given] = process.argv;
// Ccache's prefix is a list of programs, so under ccache the store comes in a variable.
const store = process.env.TYPESCRIPTEN_PRECOMPILED ?? given.shift() ?? "";
const [program = "", ...args] = given;

process.exitCode = exitCodeOf(compileWithHeader() ?? runAsGiven());

function compileWithHeader(): SpawnSyncReturns<Buffer> | undefined {
  if (!/^em(\+\+|cc)$/.test(path.basename(program))) return undefined;
  const { command, header } = prepareHeader() ?? {};
  if (!command || !header) return undefined;

  const colour = process.stderr.isTTY ? ["-fdiagnostics-color"] : [];
  const include = ["-Xclang", "-include-pch", "-Xclang", header.file];
  const result = spawnSync(program, [...colour, ...include, ...args], {
    stdio: ["inherit", "inherit", "pipe"],
    maxBuffer: Infinity,
  });
  if (result.status !== 0 && blamesHeader(result)) {
    header.discard();
    return undefined;
  }
  process.stderr.write(result.stderr);
  // The object depends on the headers themselves, whatever becomes of the store.
  if (result.status === 0 && command.depfile !== undefined) {
    const rule = fs.readFileSync(command.depfile, "utf8");
    fs.writeFileSync(command.depfile, withoutSourcesIn(store, rule));
  }
  return result;
}

function prepareHeader(): { command: CompileCommand; header: PrecompiledHeader } | undefined {
  try {
    const command = readCommand(given);
    const preamble = command && preambleOf(command);
    if (!preamble) return undefined;
    const header = new PrecompiledHeader(store, command, preamble);
    // A header for one source pays only while that source is being edited.
    const pays = !preamble.hasProjectHeaders || wasEdited(command) || header.isFresh();
    return pays && header.prepare() ? { command, header } : undefined;
  } catch (error) {
    // A file that cannot be read or written costs time alone.
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
}

function wasEdited({ source, object }: CompileCommand): boolean {
  const compiled = fs.statSync(object, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  return fs.statSync(source).mtimeMs > compiled;
}

/** Whether clang crashed or refused the precompiled header, rather than the source. */
function blamesHeader({ stderr }: SpawnSyncReturns<Buffer>): boolean {
  const text = stderr?.toString() ?? "";
  return (
    !/:\d+:\d+: /.test(text) || /precompiled (header|file)|(PCH|AST) file|Stack dump/.test(text)
  );
}

function runAsGiven(): SpawnSyncReturns<Buffer> {
  // Ccache then sees the plain command, and on a miss runs it through this launcher again.
  const prefix = { CCACHE_PREFIX: `${node} ${script}`, TYPESCRIPTEN_PRECOMPILED: store };
  const env = { ...process.env, ...(canPrefixCcache() && prefix) };
  return spawnSync(program, args, { stdio: "inherit", env });
}

function canPrefixCcache(): boolean {
  if (path.basename(program) !== "ccache" || /\s/.test(node + script)) return false;
  const { status, stdout } = spawnSync(program, ["--get-config", "prefix_command"]);
  return status === 0 && stdout.toString().trim() === "";
}

function exitCodeOf({ status, error }: SpawnSyncReturns<Buffer>): number {
  if (error) console.error(`typescripten: cannot run ${program}: ${error.message}`);
  return status ?? 1;
}
