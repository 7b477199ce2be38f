// What add_typescripten_target runs at build time, once for all calls that name one target.
import fs from "node:fs";
import path from "node:path";
import { tuneEngineForOneRun } from "../cli/engine.js";
import { runCommand } from "../cli/exit.js";
import { generateWithProgress, printSummary } from "../cli/messages.js";
import { type FileToWrite, writeFiles } from "../cli/write-files.js";
import { depfileText } from "../emit/depfile.js";
import { javaScriptString } from "../emit/escape.js";
import type { OutputFile } from "../model/result.js";
import { callHeaders } from "./call-headers.js";
import { parseRequest, type Request } from "./request.js";

tuneEngineForOneRun();
await runCommand(async () => {
  const request = parseRequest(process.argv.slice(2));
  const { calls, folder, stamp, load } = request;
  const soleHeader = calls.length === 1 ? calls[0]?.header : undefined;
  const outDir = path.join(folder, "inputs");
  const depfile = path.join(folder, "depfile");
  const importsName = load === "bundler" ? "imports.mjs" : "imports.js";
  const result = await generateWithProgress({
    ...request.options,
    ...(soleHeader === undefined ? { outDir } : { outputFile: soleHeader }),
    importsFile: load === "none" ? undefined : path.join(folder, importsName),
    bundleFile: load === "both" || load === "browser" ? path.join(folder, "bundle.js") : undefined,
    reportFile: path.join(folder, "report.json"),
    depfile,
    depfileTarget: stamp,
  });
  const files = result.files.flatMap((file) => withPath(file, request));
  if (soleHeader === undefined) files.push(...callHeaders(calls, outDir, files));
  writeFiles(request.watchesOutputs ? withOutputsIn(depfile, files, stamp) : files);
  fs.writeFileSync(stamp, "");
  printSummary(calls.map(({ header }) => path.basename(header)).join(", "), result);
});

/** The linked program may land in any folder, so Node is told where the packages are. */
function withPath(
  { kind, path, text }: OutputFile<string | Buffer>,
  { load, options }: Request,
): FileToWrite[] {
  if (path === undefined) return [];
  if (kind !== "imports" || text === "" || load === "browser" || load === "bundler")
    return [{ path, text }];
  return [
    {
      path,
      text: `Module["typescriptenFolder"] = ${javaScriptString(options.cwd)};\n${text.toString()}`,
    },
  ];
}

function withOutputsIn(
  depfile: string,
  files: readonly FileToWrite[],
  stamp: string,
): FileToWrite[] {
  const outputs = files.map((file) => file.path).filter((file) => file !== depfile);
  const rule = depfileText([stamp], outputs);
  return files.map((file) =>
    file.path === depfile ? { ...file, text: file.text.toString() + rule } : file,
  );
}
