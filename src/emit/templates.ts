import fs from "node:fs";
import path from "node:path";
import Mustache from "mustache";
import { templateFolder } from "../installation.js";

/** Fills `templates/<name>.mustache`. Values go in as they are: the caller escapes them. */
export function renderTemplate(name: string, view: object): string {
  const template = fs.readFileSync(path.join(templateFolder, `${name}.mustache`), "utf8");
  return Mustache.render(template, view, {}, { escape: String });
}
