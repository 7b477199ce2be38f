import ts from "#typescript";
import { InputError } from "../../model/diagnostics.js";
import { displayPath, placeAt } from "./place.js";

/** The largest real declaration file known, that of Office.js, has 9 MB. */
export const maxFileMebibytes = 64;
/** Levels of the syntax tree. The checker and every pass recurse over them. */
export const maxNesting = 500;

/**
 * Larger files are scanned for deep nesting first, since parsing them takes seconds and gigabytes.
 */
const slowToParse = 10 * 2 ** 20;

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
  if (text.length > slowToParse && /\.d\.[cm]?ts$/.test(fileName) && hasTooManyOpenBrackets(text)) {
    throw InputError.of(`${displayPath(fileName, cwd)}: ${tooDeep}`);
  }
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

/** For declaration files only: elsewhere `<` may be an operator. */
function hasTooManyOpenBrackets(text: string): boolean {
  const { SyntaxKind: Kind } = ts;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  const open: ts.SyntaxKind[] = [];
  while (open.length <= maxNesting) {
    let token = scanner.scan();
    if (token === Kind.CloseBraceToken && open.at(-1) === Kind.TemplateHead) {
      token = scanner.reScanTemplateToken(false);
    }
    switch (token) {
      case Kind.EndOfFileToken:
        return false;
      case Kind.OpenBraceToken:
      case Kind.OpenBracketToken:
      case Kind.OpenParenToken:
      case Kind.LessThanToken:
      case Kind.TemplateHead:
        open.push(token);
        break;
      case Kind.CloseBraceToken:
      case Kind.CloseBracketToken:
      case Kind.CloseParenToken:
      case Kind.GreaterThanToken:
      case Kind.TemplateTail:
        open.pop();
    }
  }
  return true;
}
