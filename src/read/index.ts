import ts from "#typescript";
import { isLibrary, type Model, type Unit, type ValuePath } from "../model/declarations.js";
import type { Diagnostic } from "../model/diagnostics.js";
import type { VarianceCheck } from "../model/types.js";
import { resolvedOrSelf, targetOf } from "./checker/exports.js";
import { assignedSymbolOf } from "./checker/internals.js";
import { checkedVarianceOf } from "./checker/variance.js";
import { findContents, globalsDeclaredIn, type Module } from "./context/modules.js";
import { Reader } from "./context/reader.js";
import { compareUnits } from "./context/units.js";
import { readEntry } from "./entries/entries.js";
import { readModule, secondNameOf } from "./entries/module-entry.js";
import type { LoadedProgram } from "./program/load.js";
import type { LazyPlaces } from "./program/place.js";
import type { ResolvedInput } from "./program/resolved-input.js";
import { readType } from "./types/type.js";

export interface Reading {
  readonly model: Model;
  readonly warnings: readonly Diagnostic[];
  readonly checkVariance: VarianceCheck;
  readonly places: LazyPlaces;
}

/** Reads the inputs, the ES library, and every unit that they reach. */
export function readModel(loaded: LoadedProgram): Reading {
  const reader: Reader = new Reader(loaded, { open, readType });
  const { checker, units, paths } = reader;
  const contents = findContents(loaded, units);
  const inputModules = [...contents.values()]
    .flatMap(({ modules }) => modules)
    .filter(({ isInput }) => isInput);
  const assignedInputs = new Map(
    inputModules.map(({ symbol, source }) => [
      checker.getMergedSymbol(assignedSymbolOf(checker, symbol)),
      source,
    ]),
  );

  function addPaths({ symbol, source }: Module): void {
    if (source) paths.add(assignedSymbolOf(checker, symbol), { module: source, keys: [] });
  }

  function pathOfGlobal(symbol: ts.Symbol, unit: Unit): ValuePath {
    const keys = [symbol.name];
    if (isLibrary(unit)) return { keys };
    return { keys, script: { orModule: assignedInputs.get(targetOf(checker, symbol)) } };
  }

  function open(unit: Unit): void {
    const { modules = [], globals = [], contested } = contents.get(unit) ?? {};
    for (const symbol of globals) paths.add(targetOf(checker, symbol), pathOfGlobal(symbol, unit));
    modules.forEach(addPaths);
    unit.home = modules[0]?.name;
    reader.later(unit, () => {
      const scope = { unit, namespaces: new Map() };
      for (const symbol of globals) {
        const target = resolvedOrSelf(checker, symbol);
        const entry = readEntry(reader, symbol.name, target, pathOfGlobal(symbol, unit), scope);
        unit.entries.push(entry);
        // Programs for the first release call such a global by this name.
        if (contested?.has(symbol.name))
          unit.entries.push({ ...secondNameOf(entry), name: `${symbol.name}_` });
      }
      for (const module of modules) unit.entries.push(...readModule(reader, module, unit));
    });
  }

  /** The units of an input's files, and the units whose globals or modules the input extends. */
  function unitsOf(input: ResolvedInput): Unit[] {
    const roots = units.rootsOf(input);
    const globals = roots
      .filter(ts.isSourceFile)
      .flatMap((file) => globalsDeclaredIn(checker, file));
    const augmented = input.augments?.map(({ symbol }) => symbol) ?? [];
    const owners = [...globals, ...augmented].flatMap((symbol) => units.ownerOf(symbol) ?? []);
    return [...new Set([...roots.map((root) => units.unitOf(root)), ...owners])];
  }

  // A value that an input exports is fetched from that input, whoever declares it.
  inputModules.forEach(addPaths);
  reader.stateOf(units.es);
  const inputs = loaded.inputs.map((input) => ({ text: input.text, units: unitsOf(input) }));
  for (const unit of inputs.flatMap((input) => input.units).sort(compareUnits))
    reader.stateOf(unit);
  reader.finish();
  // In a cycle the checker's answers depend on the order of the questions, so that is fixed here.
  const checkVariance: VarianceCheck = (wanted) =>
    new Map(
      [...reader.parameters]
        .filter(([, parameter]) => wanted.has(parameter))
        .map(([type, parameter]) => [parameter, checkedVarianceOf(checker, type)]),
    );
  return {
    model: { units: reader.reached.sort(compareUnits), inputs },
    warnings: reader.report.warnings,
    checkVariance,
    places: reader.report.places,
  };
}
