import fs from "node:fs";
import path from "node:path";
import Mustache from "mustache";
import { templateFolder } from "../installation.js";
import { Pieces } from "./pieces.js";

/** Fills `templates/<name>.mustache`. Values go in as they are: the caller escapes them. */
export function renderTemplate(name: string, view: object): string {
  return Mustache.render(readTemplate(name), view, {}, { escape: String });
}

/** The same for a view with `Pieces` among its values, which are not copied. */
export function renderPieces(name: string, view: object): Pieces {
  const gap = "\0";
  const held: Pieces[] = [];
  const escape = (value: unknown): string => {
    if (!(value instanceof Pieces)) return String(value);
    held.push(value);
    return gap;
  };
  const frame = Mustache.render(readTemplate(name), view, {}, { escape }).split(gap);
  return new Pieces(frame.flatMap((text, i) => [Buffer.from(text), ...(held[i]?.buffers ?? [])]));
}

function readTemplate(name: string): string {
  return fs.readFileSync(path.join(templateFolder, `${name}.mustache`), "utf8");
}
