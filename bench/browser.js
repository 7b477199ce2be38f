// Real workloads, in Chromium.
import { withPage } from "../scripts/lib/browser.js";
import { atLeast, atMost, times } from "./table.js";
import { emxx, program } from "./workshop.js";

/**
 * A line that `compare.h` prints, in nanoseconds.
 * @typedef {{ name: keyof typeof jobs, val: number, typed: number, plain: number }} Timing
 */

/** `limit` is the target for the typed time over that of plain JavaScript. */
const jobs = {
  draw: { title: "100,000 canvas calls", limit: 1.2 },
  list: { title: "building and reading a 10,000-item list", limit: 1.4 },
  events: { title: "10,000 custom events with a listener", limit: 1.15 },
  table: { title: "building a 10,000-row table", limit: undefined },
};

/**
 * @param {import("./workshop.js").Workshop} workshop
 * @returns {Promise<import("./table.js").Table>}
 */
export async function browser(workshop) {
  workshop.generate("lib.dom.d.h", ["lib.dom"]);
  const link = ["-lembind", "--extern-pre-js", program("workloads.js")];
  workshop.run(emxx("-O2", "-I.", program("workloads.cpp"), ...link, "-o", "workloads.js"));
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
    ["Workload", "val, ms", "typed, ms", "plain, ms", "val / typed", "typed / plain", "Target"],
    ...lines.map((line) => row(JSON.parse(line))),
  ];
}

/** @param {Timing} timing */
function row({ name, val, typed, plain }) {
  const { title, limit } = jobs[name];
  const milliseconds = [val, typed, plain].map((time) => (time / 1e6).toFixed(1));
  const targets = [atLeast(val / typed, 1), ...(limit ? [atMost(typed / plain, limit)] : [])];
  return [title, ...milliseconds, times(val / typed), times(typed / plain), targets.join("; ")];
}
