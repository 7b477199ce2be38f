/** Emscripten's modes with the installed version. test/toolchains has them with the newest. */
import { beforeAll, test } from "vitest";
import { basics, exits, mainLoops, mistakes, sleeps, threads } from "./expectations.js";
import { checkMode, type Mode, modeFolder } from "./mode.js";

const modes: readonly Mode[] = [
  { program: "leaving", flags: "", expected: mainLoops },
  { program: "leaving", flags: "-sEXIT_RUNTIME", expected: exits },
  { program: "sleeping", flags: "-sASYNCIFY", expected: sleeps },
  { program: "threads", flags: "-pthread -sPTHREAD_POOL_SIZE=2", expected: threads },
  { program: "basics", flags: "-pthread -sPROXY_TO_PTHREAD -sEXIT_RUNTIME", expected: basics },
  {
    program: "basics",
    flags: "-sMAIN_MODULE=2 -pedantic -fno-char8_t --pre-js=own-prerun.js",
    expected: basics,
  },
  { program: "mistakes", flags: "", expected: mistakes },
];

let folder: string;
beforeAll(() => {
  folder = modeFolder("modes");
});

for (const mode of modes) test(`${mode.program} ${mode.flags}`, () => checkMode(folder, mode));
