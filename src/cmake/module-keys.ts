/** Tells a target's modules from other targets' modules of the same name. */
import fs from "node:fs";
import path from "node:path";
import {
  hasTypeScriptExtension,
  packageNameOf,
  specifierOfFile,
  specifierOfPackage,
} from "../model/specifiers.js";

/** An input of some call in the project. */
export interface PlacedInput {
  readonly folder: string;
  readonly input: string;
}

/**
 * The `moduleKeys` of the inputs that have a namesake. A key is the module's place below the folder
 * that holds all of that name, so it is the same in every copy of the project.
 */
export function moduleKeys(
  own: readonly PlacedInput[],
  all: readonly PlacedInput[],
): Record<string, string> {
  const keys: Record<string, string> = {};
  for (const each of own) {
    const place = placeOf(each);
    const rivals = all
      .filter(({ input }) => nameOf(input) === nameOf(each.input))
      .flatMap((other) => placeOf(other) ?? []);
    if (place === undefined || rivals.every((rival) => rival === place)) continue;
    const below = path.relative(rivals.reduce(commonFolder, path.dirname(place)), place);
    keys[nameOf(each.input)] = `${nameOf(each.input)} (${below.replaceAll(path.sep, "/")})`;
  }
  return keys;
}

function nameOf(input: string): string {
  return hasTypeScriptExtension(input) ? specifierOfFile(input) : specifierOfPackage(input);
}

/** The file, or the package's folder. A file may be one that another rule has yet to write. */
function placeOf({ folder, input }: PlacedInput): string | undefined {
  if (hasTypeScriptExtension(input)) return path.resolve(folder, input);
  const installed = path.join(folder, "node_modules", packageNameOf(specifierOfPackage(input)));
  if (fs.existsSync(installed)) return fs.realpathSync(installed);
  const parent = path.dirname(folder);
  return parent === folder ? undefined : placeOf({ folder: parent, input });
}

function commonFolder(folder: string, place: string): string {
  const parent = path.dirname(folder);
  const isOutside = path.relative(folder, place).split(path.sep)[0] === "..";
  return isOutside && parent !== folder ? commonFolder(parent, place) : folder;
}
