import ts from "typescript";
import { InputError } from "../../model/diagnostics.js";
import { displayPath, placeAt } from "./place.js";

/** The largest real declaration file known, that of Office.js, has 9 MB. */
export const maxFileMebibytes = 64;
/** Levels of the syntax tree. The checker and every pass recurse over them. */
export const maxNesting = 500;

const tooDeep = `declarations are nested deeper than the limit of ${maxNesting} levels`;

export function checkFileSize(bytes: number, file: string): void {
  if (bytes <= maxFileMebibytes * 2 ** 20) return;
  const mebibytes = Math.ceil(bytes / 2 ** 20);
  throw InputError.of(
    `${file} has ${mebibytes} MiB, more than the limit of ${maxFileMebibytes} MiB for one file`,
  );
}

export function parseWithinNestingLimit(
  fileName: string,
  text: string,
  options: ts.ScriptTarget | ts.CreateSourceFileOptions,
  cwd: string,
): ts.SourceFile {
  let file: ts.SourceFile;
  try {
    file = ts.createSourceFile(fileName, text, options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The parser keeps its state in globals, and clears them only when it reaches the end of a file.
    ts.createSourceFile(fileName, "", options);
    throw InputError.of(`${displayPath(fileName, cwd)}: ${tooDeep}`);
  }
  const culprit = firstNodeBelow(file, maxNesting);
  if (culprit) throw InputError.of(tooDeep, placeAt(file, culprit.pos, cwd));
  return file;
}

function firstNodeBelow(node: ts.Node, levels: number): ts.Node | undefined {
  return levels < 0 ? node : ts.forEachChild(node, (child) => firstNodeBelow(child, levels - 1));
}
