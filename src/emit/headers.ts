import path from "node:path";
import { shortHash } from "../cpp/escape.js";
import type { CppUnit } from "../cpp/syntax.js";
import { runtimeVersion } from "../installation.js";
import type { Model, Unit } from "../model/declarations.js";
import type { GenerateOptions } from "../model/options.js";
import type { OutputFile } from "../model/result.js";
import { itemsText, thunkText } from "./code-writer.js";
import { inputHeaderName } from "./file-names.js";
import { Pieces } from "./pieces.js";
import { printedNamesText } from "./printed-names.js";
import { renderPieces, renderTemplate } from "./templates.js";
import { abiTag, taggedDeclarations } from "./versioned-symbols.js";

/** One self-contained header, or with `outDir` one for each unit and each input, or both. */
export function headerFiles(
  units: readonly CppUnit[],
  inputs: Model["inputs"],
  { outputFile, outDir }: GenerateOptions,
  cwd: string,
): OutputFile<Buffer>[] {
  const texts = units.map(unitText);
  const header = (
    file: string | undefined,
    guard: string,
    sections: readonly (string | Pieces)[],
  ): OutputFile<Buffer> => ({
    kind: "header",
    path: file === undefined ? undefined : path.resolve(cwd, file),
    text: renderPieces("header.h", { runtimeVersion, guard, sections }).joined(),
  });
  const whole = (): OutputFile<Buffer> =>
    header(outputFile, guardOf("HEADER", texts), [
      ...texts.map(({ tags }) => tags),
      ...texts.map(({ text }) => text),
      // Last, since each name that is known makes every later type dearer to spell.
      ...units.map(printedNamesText),
    ]);
  if (outDir === undefined) return [whole()];

  const fileOf = ({ identifier }: CppUnit): string => `units/${identifier}.h`;
  return [
    ...(outputFile === undefined ? [] : [whole()]),
    ...texts.map((each) =>
      header(path.join(outDir, fileOf(each.unit)), guardOf("PART", [each]), [
        each.text,
        printedNamesText(each.unit),
      ]),
    ),
    // Inputs such as a/index.d.ts and b/index.d.ts share a header.
    ...[...new Set(inputs.map(({ text }) => inputHeaderName(text)))].map((name) => {
      const roots = inputs.flatMap((input) =>
        inputHeaderName(input.text) === name ? input.units : [],
      );
      const needed = new Set(neededBy(roots, units));
      const held = texts.filter(({ unit }) => needed.has(unit));

      const includes = [...needed].map((unit) => `#include "${fileOf(unit)}"`);
      return header(path.join(outDir, name), guardOf("HEADER", held), [
        ...held.map(({ tags }) => tags),
        includes.join("\n"),
      ]);
    }),
  ];
}

/** The units have guards too. This one spares clang reading a precompiled header's text again. */
function guardOf(kind: "HEADER" | "PART", held: readonly UnitText[]): string {
  const versions = held.map(({ unit, fingerprint }) => `${unit.identifier} ${fingerprint}`);
  return `TC_JS_${kind}_${shortHash(`${runtimeVersion} ${versions.join()}`, 16)}`;
}

/** In the order of `all`. The ES library is always needed. */
function neededBy(roots: readonly Unit[], all: readonly CppUnit[]): CppUnit[] {
  const byUnit = new Map(all.map((each) => [each.unit, each]));
  const needed = new Set([
    ...all.map(({ unit }) => unit).filter(({ kind }) => kind === "es"),
    ...roots,
  ]);
  for (const unit of needed) for (const other of byUnit.get(unit)?.needs ?? []) needed.add(other);
  return all.filter(({ unit }) => needed.has(unit));
}

interface UnitText {
  readonly unit: CppUnit;
  readonly fingerprint: string;
  /** Has to come before the `text` of any unit. */
  readonly tags: string;
  readonly text: Pieces;
}

function unitText(unit: CppUnit): UnitText {
  const { identifier, forwards, aliases, thunks, definitions, unionMembers, names } = unit;
  const body = renderPieces("unit-body.h", {
    forwards: itemsText(forwards),
    fieldForwards: itemsText(unit.fieldForwards),
    fields: itemsText(unit.fields),
    aliases: itemsText(aliases),
    thunks: new Pieces([Buffer.from(thunks.map(thunkText).join("\n"))]),
    definitions: itemsText(definitions),
    unionMembers: [...unionMembers].map(([union, name]) => ({
      guard: shortHash(union, 16),
      union,
      name,
    })),
    names: itemsText(names),
  });
  const fingerprint = body.shortHash(12);

  return {
    unit,
    fingerprint,
    tags: renderTemplate("unit-tags.h", { identifier, ...taggedDeclarations(unit, fingerprint) }),
    text: renderPieces("unit.h", { identifier, fingerprint, tag: abiTag(fingerprint), body }),
  };
}
