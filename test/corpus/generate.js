// node generate.js FOLDER PACKAGE: writes a package's header and the file that uses every member,
// and prints what generating the header cost. A process of its own gives each package its own peak.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { runnerImport } from "vite";
import { compile } from "../../dist/compile.js";
import { headerFiles } from "../../dist/emit/headers.js";
import { cppIdentifier } from "../../dist/cpp/escape.js";

const [folder, input] = process.argv.slice(2);
const { loaded, units, inputs, report } = compile({ inputs: [input] });
const [{ text }] = headerFiles(units, inputs, {}, folder);
fs.writeFileSync(path.join(folder, "package.d.h"), text);
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();

const support = path.join(import.meta.dirname, "../support/instantiation.ts");
const { instantiationText } = (await runnerImport(support)).module;
fs.writeFileSync(path.join(folder, "every-member.cpp"), instantiationText(units, "package.d.h"));
fs.writeFileSync(path.join(folder, "report.json"), JSON.stringify(report, undefined, 2));

// The checker's own list of exports, to hold against the report's word that nothing is dropped.
const checker = loaded.program.getTypeChecker();
const [{ moduleSymbol }] = loaded.inputs;
const words = new Set(text.match(/[\w$]+/g));
const missing = (moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : [])
  .filter(({ flags, name }) => !(flags & ts.SymbolFlags.Prototype) && /^[\w$]+$/.test(name))
  .filter(({ name }) => !words.has(cppIdentifier(name)) && !words.has(`${name}_`))
  .map(({ name }) => name);

const seconds = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ ...report.summary, missing, seconds, megabytes: maxRSS / 1024 }));
