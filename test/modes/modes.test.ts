/** Emscripten's modes with the installed version. test/toolchains has them with the newest. */
import { beforeAll, test } from "vitest";
import { basics, mistakes, threads } from "./expectations.js";
import { checkMode, commonModes, type Mode, modeFolder, titleOf } from "./mode.js";

const modes: readonly Mode[] = [
  ...commonModes,
  { program: "threads", flags: "-pthread -sPTHREAD_POOL_SIZE=2", expected: threads },
  {
    program: "basics",
    flags: "-sMAIN_MODULE=2 -pedantic -fno-char8_t --pre-js=own-prerun.js --pre-js=no-codecs.js",
    expected: basics,
  },
  { program: "mistakes", flags: "", expected: mistakes },
];

let folder: string;
beforeAll(() => {
  folder = modeFolder("modes");
});

for (const mode of modes) test(titleOf(mode), () => checkMode(folder, mode));
