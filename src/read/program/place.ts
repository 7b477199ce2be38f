import path from "node:path";
import ts from "#typescript";
import type { Place } from "../../model/diagnostics.js";

/** Where TypeScript keeps `lib.dom.d.ts` and its other libraries. */
export const libraryFolder: string = path.dirname(path.resolve(ts.getDefaultLibFilePath({})));

/** A path as messages and reports show it: the same on every machine. */
export function displayPath(file: string, cwd: string): string {
  const isLibrary =
    path.dirname(path.resolve(file)) === libraryFolder && /^lib\./.test(path.basename(file));
  return isLibrary ? path.basename(file) : path.relative(cwd, file).replaceAll(path.sep, "/");
}

export function placeAt(file: ts.SourceFile, position: number, cwd: string): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: displayPath(file.fileName, cwd), line: line + 1, column: character + 1 };
}

export function placeOf(node: ts.Node, cwd: string): Place {
  const file = node.getSourceFile();
  return placeAt(file, node.getStart(file), cwd);
}

/** Places that are worked out only if asked for, since the report shows few of its items. */
export class LazyPlaces {
  private nodes: ts.Node[] = [];

  constructor(private readonly cwd: string) {}

  add(node: ts.Node): () => Place {
    const position = this.nodes.push(node) - 1;
    return () => {
      const held = this.nodes[position];
      if (!held) throw new Error("a place is asked for after the syntax trees were released");
      return placeOf(held, this.cwd);
    };
  }

  /** The model reaches TypeScript's trees and types only through these places. */
  release(): void {
    this.nodes = [];
  }
}
