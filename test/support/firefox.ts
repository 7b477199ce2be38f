/** Drives conda-forge's Firefox by WebDriver. Playwright needs a build of its own. */
import { spawn } from "node:child_process";
import path from "node:path";
import { vi } from "vitest";
import { serve } from "../../scripts/lib/browser.js";
import { canProvideFromConda, provideFromConda } from "../../scripts/lib/conda.js";

const packages = ["firefox", "geckodriver"];

export interface FirefoxPage {
  /** Opens a file of the served folder. */
  readonly open: (file: string) => Promise<unknown>;
  readonly evaluate: (expression: string) => Promise<unknown>;
  /** Replaces a field's text by typing. */
  readonly fill: (selector: string, text: string) => Promise<unknown>;
}

export function canRunFirefox(): boolean {
  return canProvideFromConda(packages);
}

export async function withFirefox(
  folder: string,
  use: (page: FirefoxPage) => Promise<void>,
): Promise<void> {
  const programs = provideFromConda(packages);
  const driver = spawn(path.join(programs, "geckodriver"), ["--port=0", "--websocket-port=0"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const server = await serve(folder);
  try {
    let log = "";
    driver.stdout.on("data", (text) => (log += String(text)));
    const address = await vi.waitUntil(() => /Listening on (\S+)\n/.exec(log)?.[1], 60_000);
    const options = { binary: path.join(programs, "FirefoxApp", "firefox"), args: ["-headless"] };
    const { sessionId } = (await post(`http://${address}/session`, {
      capabilities: { alwaysMatch: { "moz:firefoxOptions": options } },
    })) as { sessionId: string };
    const session = `http://${address}/session/${sessionId}`;
    try {
      await use(pageOf(session, server.url));
    } finally {
      await fetch(session, { method: "DELETE" });
    }
  } finally {
    server.close();
    driver.kill();
  }
}

function pageOf(session: string, site: string): FirefoxPage {
  return {
    open: (file) => post(`${session}/url`, { url: site + file }),
    evaluate: (expression) =>
      post(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    fill: async (selector, text) => {
      const found = await post(`${session}/element`, { using: "css selector", value: selector });
      const element = `${session}/element/${Object.values(found as Record<string, string>).join()}`;
      await post(`${element}/clear`, {});
      return post(`${element}/value`, { text });
    },
  };
}

async function post(url: string, body: object): Promise<unknown> {
  const headers = { "content-type": "application/json" };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: unknown };
  if (!response.ok) throw new Error(`Firefox: ${JSON.stringify(value)}`);
  return value;
}
