import fs from "node:fs";
import path from "node:path";
import { beforeAll, test } from "vitest";
import { checkProgram, dependenciesOf, install } from "./support.js";

const programs = path.join(import.meta.dirname, "getting-started");
let installed: string;

beforeAll(async () => {
  installed = await install("getting-started", dependenciesOf("getting-started.json"));
});

test.each(fs.readdirSync(programs))("the first steps in %s work in Node", async (name) => {
  // The programs write fields in the order that a package's users would.
  await checkProgram(installed, path.join(programs, name), ["-Wno-reorder-init-list"]);
});
