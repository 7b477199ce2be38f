// node generate.js FOLDER PACKAGE CLAIMS: writes a package's header and the C++ that checks it, and
// prints what generating the header cost. A process of its own gives each package its own peak.
// CLAIMS is a folder that the packages of one run share.
import fs from "node:fs";
import path from "node:path";
import { runnerImport } from "vite";
import { collectLargeHeap, tuneEngineForOneRun } from "../../dist/cli/engine.js";
import { compile } from "../../dist/compile.js";
import { translate } from "../../dist/translate.js";

const [folder, input, claims] = process.argv.slice(2);
tuneEngineForOneRun();
const text = translate({ inputs: [input] }, collectLargeHeap).headers[0].text.toString();
fs.writeFileSync(path.join(folder, "package.d.h"), text);
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();

// The checks need the program and the trees of C++, which generating does not keep.
const { loaded, units, report } = compile({ inputs: [input] });

const importSupport = async (name) =>
  (await runnerImport(path.join(import.meta.dirname, "../support", name))).module;
const { instantiationText } = await importSupport("instantiation.ts");
const { nameChecks } = await importSupport("name-check.ts");

/** A unit that several packages depend on is instantiated by the first, if its text is the same. */
function isFirstToUse({ identifier }) {
  const [, hash] = text.match(new RegExp(`#define TC_JS_UNIT_${identifier} (\\w+)`));
  try {
    fs.writeFileSync(path.join(claims, `${identifier}-${hash}`), "", { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    return false;
  }
}

const unchecked = units.filter((each) => isFirstToUse(each) || each.unit.isInput);
const names = nameChecks(loaded, report);
const nameLines = names.map(
  (line, i) => `#if ${i} * TC_JS_PARTS / ${names.length} == TC_JS_PART\n${line}\n#endif\n`,
);
fs.writeFileSync(
  path.join(folder, "every-member.cpp"),
  instantiationText(unchecked, "package.d.h"),
);
fs.writeFileSync(
  path.join(folder, "check.cpp"),
  `#include "every-member.cpp"\n${nameLines.join("")}`,
);
fs.writeFileSync(path.join(folder, "report.json"), JSON.stringify(report, undefined, 2));

const seconds = (userCPUTime + systemCPUTime) / 1e6;
const megabytes = maxRSS / 1024;
console.log(JSON.stringify({ ...report.summary, seconds, megabytes }));
