import { once } from "node:events";
import http from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findProgram } from "./commands.js";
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

/**
 * Gives `use` a blank page of headless Chromium and the address at which `folder` is served.
 * @template T
 * @param {string} folder
 * @param {(page: import("playwright-core").Page, url: string) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withPage(folder, use) {
  const executablePath = findProgram(tools.chromium.programs);
  if (!executablePath) throw new Error(`Please install ${tools.chromium.advice}`);
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const server = await serve(folder);
  try {
    return await use(await browser.newPage(), server.url);
  } finally {
    await browser.close();
    server.close();
  }
}
