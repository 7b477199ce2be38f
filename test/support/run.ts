import path from "node:path";
import { execa } from "execa";
import type { Page } from "playwright-core";
import { vi } from "vitest";
import { withPage } from "../../scripts/lib/browser.js";
import { type Output, unfinishedAsyncParts, withoutRoutineReports } from "./checks.js";
import { writeTree } from "./folders.js";

const timeout = 120_000;

export interface NodeOptions {
  /** A command that runs the `node` of another installation. */
  readonly launcher?: readonly string[];
  readonly nodeFlags?: readonly string[];
}

/** Runs until Node has nothing left to do, with `gc()` available. Throws unless it exits with 0. */
export async function runInNode(
  program: string,
  args: readonly string[] = [],
  { launcher = [], nodeFlags = [] }: NodeOptions = {},
): Promise<Output> {
  const [command = process.execPath, ...words] = launcher.length > 0 ? [...launcher, "node"] : [];
  const options = { cwd: path.dirname(program), reject: false, stripFinalNewline: false, timeout };
  const { failed, shortMessage, stdout, stderr } = await execa(
    command,
    [...words, "--expose-gc", ...nodeFlags, program, ...args],
    options,
  );
  // For an uncaught error Node quotes the line, which may be the whole minified program.
  if (failed)
    throw new Error(
      `${shortMessage}\n${withoutRoutineReports(stderr).replace(/^.{1000,}$/gm, "…")}`,
    );
  return { stdout, stderr };
}

export interface PageOptions {
  /** HTML to stand before the program's script. */
  readonly body?: string;
  /** A content security policy. */
  readonly policy?: string;
  /** Acts as the user, once `main` has returned. */
  readonly drive?: (page: Page) => Promise<void>;
}

/** Runs until `main` has returned and the asynchronous parts have ended. Throws on an uncaught error. */
export async function runInChromium(
  program: string,
  { body = "", policy, drive }: PageOptions = {},
): Promise<Output> {
  const head = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : "";
  const folder = writeTree(path.dirname(program), {
    "watch-main.js": `var Module = { postRun: [() => console.debug("main returned")] };`,
    "index.html": `<!doctype html><meta charset="utf-8">${head}<link rel="icon" href="data:,"><body>${body}
      <script src="watch-main.js"></script>
      <script src="${path.basename(program)}"></script>`,
  });
  return withPage(folder, async (page, url) => {
    const output = { stdout: "", stderr: "" };
    let mainReturned = false;
    let uncaught: Error | undefined;
    page.on("pageerror", (error) => (uncaught ??= error));
    page.on("console", (message) => {
      if (message.text() === "main returned") mainReturned = true;
      else output[message.type() === "log" ? "stdout" : "stderr"] += `${message.text()}\n`;
    });
    const waitUntil = async (condition: () => boolean): Promise<void> => {
      await vi.waitUntil(() => uncaught ?? condition(), { timeout });
      if (uncaught) throw uncaught;
    };
    await page.goto(url);
    await waitUntil(() => mainReturned);
    await drive?.(page);
    // A round trip, so that every message sent so far has arrived.
    await page.evaluate("0");
    await waitUntil(() => unfinishedAsyncParts(output.stderr) <= 0);
    return output;
  });
}
