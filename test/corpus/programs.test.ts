import fs from "node:fs";
import path from "node:path";
import { beforeAll, test } from "vitest";
import { checkPackage, checkProgram, dependenciesOf, install } from "./support.js";

const programs = path.join(import.meta.dirname, "programs");
let installed: string;

beforeAll(async () => {
  installed = await install("programs", dependenciesOf("programs.json"));
});

test.each(fs.readdirSync(programs))("%s gives the right answers in Node", async (name) => {
  await checkProgram(installed, path.join(programs, name));
});

test.each(["dayjs", "marked", "redux", "rxjs"])(
  "%s compiles with every member used",
  async (name) => {
    await checkPackage(installed, name);
  },
);
