import fs from "node:fs";
import path from "node:path";
import { getSystemErrorMap } from "node:util";
import { OutputError } from "./exit.js";

export interface FileToWrite {
  readonly path: string;
  readonly text: string | Buffer;
}

/**
 * Writes every file beside its place first and then renames them all, so that a full disk leaves the
 * old ones whole. A file that is already right keeps its time, so that nothing is rebuilt.
 */
export function writeFiles(files: readonly FileToWrite[]): void {
  const staged: { temporary: string; target: string }[] = [];
  // With a listener, a signal cannot end the process between these synchronous steps.
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const finishFirst = (): void => {};
  for (const signal of signals) process.on(signal, finishFirst);
  try {
    for (const file of files) {
      attempt(file.path, () => {
        const old = fs.statSync(file.path, { throwIfNoEntry: false });
        // A rename would replace /dev/null or a named pipe.
        if (old && !old.isFile()) return fs.writeFileSync(file.path, file.text);
        const bytes = typeof file.text === "string" ? Buffer.from(file.text) : file.text;
        if (old?.size === bytes.length && fs.readFileSync(file.path).equals(bytes)) return;
        const target = old ? fs.realpathSync(file.path) : file.path;
        const temporary = path.join(
          path.dirname(target),
          `.typescripten-${process.pid}-${staged.length}.tmp`,
        );
        fs.mkdirSync(path.dirname(target), { recursive: true });
        staged.push({ temporary, target });
        fs.writeFileSync(temporary, bytes, { mode: old?.mode });
      });
    }
    for (const { temporary, target } of staged)
      attempt(target, () => fs.renameSync(temporary, target));
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    for (const signal of signals) process.off(signal, finishFirst);
  }
}

/** Waits until a pipe has taken everything. A reader that leaves early, as `head` does, is no error. */
export async function writeStandardOutput(text: string | Buffer): Promise<void> {
  // On a file, process.stdout would not notice a partial write.
  if (fs.fstatSync(1).isFile()) return attempt("standard output", () => fs.writeFileSync(1, text));
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
    process.stdout.once("error", resolve).write(text, resolve);
  });
  if (error && error.code !== "EPIPE") throw outputError("standard output", error);
}

function attempt(file: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw outputError(file, error as NodeJS.ErrnoException);
  }
}

function outputError(file: string, { errno, message }: NodeJS.ErrnoException): OutputError {
  return new OutputError(
    `cannot write ${file}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`,
  );
}
