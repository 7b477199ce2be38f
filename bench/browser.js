// Real workloads, in Chromium.
import { withPage } from "../scripts/lib/browser.js";
import { atLeast, times } from "./table.js";
import { emxx, program } from "./workshop.js";

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {Promise<import("./table.js").Table>}
 */
export async function browser(workshop) {
  workshop.generate("lib.dom.d.h", ["lib.dom"]);
  workshop.run(emxx("-O2", "-I.", program("workloads.cpp"), "-lembind", "-o", "workloads.js"));
  workshop.write(
    "index.html",
    `<!doctype html><link rel="icon" href="data:,"><body><script>
      var lines = [], finished = new Promise((resolve, reject) => {
        window.Module = { print: (line) => lines.push(line), postRun: [() => resolve(lines)] };
        window.onerror = reject;
        window.onunhandledrejection = (event) => reject(event.reason);
      });
    </script><script src="workloads.js"></script>`,
  );
  /** @type {string[]} */
  const lines = await withPage(workshop.folder, async (page, url) => {
    await page.goto(url, { timeout: 0 });
    return page.evaluate("finished");
  });
  return [
    ["Workload", "val, ms", "typed, ms", "val / typed", "Target"],
    ...lines.map((line) => {
      /** @type {import("./calls.js").Timing} */
      const { name, val, typed } = JSON.parse(line);
      const milliseconds = [val, typed].map((time) => (time / 1e6).toFixed(1));
      return [name, ...milliseconds, times(val / typed), atLeast(val / typed, 1)];
    }),
  ];
}
