import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { chromium, firefox } from "playwright-core";
import sirv from "sirv";
import { findProgram } from "./commands.js";
import { provideFromConda } from "./conda.js";
import { tools } from "./system-tools.js";

/**
 * Serves a folder to this machine only, on a free port.
 * @param {string} folder
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder) {
  const server = http.createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => server.close().closeAllConnections() };
}

/** @typedef {"chromium" | "firefox"} BrowserName */

/** @param {BrowserName} name */
function launch(name) {
  if (name === "firefox") {
    const executablePath =
      process.env.FIREFOX_BIN ?? path.join(provideFromConda(["firefox"]), "firefox");
    // This channel drives an ordinary Firefox, in place of Playwright's own build.
    return firefox.launch({ channel: "moz-firefox", executablePath });
  }
  const executablePath = findProgram(tools.chromium.programs);
  if (!executablePath) throw new Error(`Please install ${tools.chromium.advice}`);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Gives `use` a blank page of a headless browser and the address at which `folder` is served.
 * @template T
 * @param {string} folder
 * @param {(page: import("playwright-core").Page, url: string) => Promise<T>} use
 * @param {BrowserName} [browserName]
 * @returns {Promise<T>}
 */
export async function withPage(folder, use, browserName = "chromium") {
  const browser = await launch(browserName);
  const server = await serve(folder);
  try {
    return await use(await browser.newPage(), server.url);
  } finally {
    await browser.close();
    server.close();
  }
}
