/** Lets one of a build's parallel jobs do a piece of work while the others wait. */
import fs from "node:fs";

const pauseMs = 50;
/** A lock may outlive a build in a container, whose process ids then come round again. */
const longestHoldMs = 10 * 60_000;

export function withLock<T>(lock: string, work: () => T): T {
  while (!tryLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
  try {
    return work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

/** The lock is a link to its holder's id, since a link and its content appear in one step. */
function tryLock(lock: string): boolean {
  try {
    fs.symlinkSync(`${process.pid}`, lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const holder = Number(fs.readlinkSync(lock));
    // Signal 0 sends nothing, and throws if there is no such process.
    process.kill(holder, 0);
    return holder === process.pid || Date.now() - fs.lstatSync(lock).mtimeMs > longestHoldMs;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}
