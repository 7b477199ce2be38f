// Runs the benchmarks, and prints a table for each. See docs/performance.md.
import os from "node:os";
import { parseArgs } from "node:util";
import { fail } from "../scripts/lib/commands.js";
import { browser } from "./browser.js";
import { builds } from "./builds.js";
import { calls } from "./calls.js";
import { classes } from "./classes.js";
import { compile } from "./compile.js";
import { corpus } from "./corpus.js";
import { generate } from "./generate.js";
import { literals } from "./literals.js";
import { scale } from "./scale.js";
import { size } from "./size.js";
import { markdown } from "./table.js";
import { values as crossings } from "./values.js";
import { Workshop } from "./workshop.js";

const sections = new Map(
  Object.entries({
    generate,
    scale,
    corpus,
    calls,
    values: crossings,
    literals,
    classes,
    browser,
    compile,
    builds,
    size,
  }),
);
const usage = `usage: npm run bench -- [--rounds N] [--suite SUITE] [${[...sections.keys()].join("|")}]...`;

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: { rounds: { type: "string", default: "5" }, suite: { type: "string" } },
    });
  } catch {
    return fail(usage);
  }
}

const { values, positionals } = readArguments();
const names = positionals.length > 0 ? positionals : [...sections.keys()];
const chosen = names.map((name) => sections.get(name) ?? fail(usage));
if (!/^[1-9]\d*$/.test(values.rounds) || !/^\w*$/.test(values.suite ?? "")) fail(usage);

const workshop = new Workshop(Number(values.rounds), values.suite);
console.log(workshop.run(["em++", "--version"]).split("\n")[0]);
console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}`);
for (const section of chosen) console.log(`\n${markdown(await section(workshop))}`);
