import ts from "#typescript";
import { isLibrary, type ModuleSource, type Unit } from "../../model/declarations.js";
import { isPath, specifierOfPackage } from "../../model/specifiers.js";
import { targetOf } from "../checker/exports.js";
import { assignedSymbolOf, importsOf, localsOf } from "../checker/internals.js";
import type { LoadedProgram } from "../program/load.js";
import { isAmbientModule, isGlobalBlock, type Units } from "./units.js";

export interface Module {
  readonly symbol: ts.Symbol;
  /** What its namespace is named after. */
  readonly name: string;
  /** Absent where nothing can load it, as for a file that an input imports. */
  readonly source?: ModuleSource;
  /** From `export as namespace` and `export =`. */
  readonly otherNames: readonly string[];
  readonly isInput: boolean;
}

/** The names that a unit offers. */
export interface Contents {
  readonly modules: Module[];
  readonly globals: Set<ts.Symbol>;
  /** The globals whose name is also that in a module's `export =`. */
  readonly contested: Set<string>;
}

/** Finds each unit's modules and globals. */
export function findContents(loaded: LoadedProgram, units: Units): Map<Unit, Contents> {
  const { program, inputs } = loaded;
  const checker = program.getTypeChecker();
  const contents = new Map<Unit, Contents>();
  const contentsOf = (unit: Unit): Contents => {
    const found = contents.get(unit) ?? { modules: [], globals: new Set(), contested: new Set() };
    contents.set(unit, found);
    return found;
  };
  /** The name in `export =` is private to its file, so another global of that name goes first. */
  const ownerOfRival = (name: string, module: ts.Symbol): Unit | undefined => {
    const assigned = assignedSymbolOf(checker, module);
    const meanings = ts.SymbolFlags.Value | ts.SymbolFlags.Type;
    const found = assigned.name === name && checker.resolveName(name, undefined, meanings, false);
    const owner = found && units.ownerOf(found);
    if (!found || !owner || isLibrary(owner)) return undefined;
    const global = targetOf(checker, found);
    const isRival =
      global !== checker.getMergedSymbol(assigned) &&
      checker.getTypeOfSymbol(global) !== checker.getTypeOfSymbol(assigned);
    return isRival ? owner : undefined;
  };
  const addModule = (symbol: ts.Symbol | undefined, name: string, role: Role, key = name): void => {
    const node = symbol?.declarations?.find(
      (each) => ts.isSourceFile(each) || isAmbientModule(each),
    );
    if (!symbol || !node) return;
    const unit = units.unitOf(node);
    const { modules } = contentsOf(unit);
    if (
      modules.some((known) => known.name === name || (role !== "input" && known.symbol === symbol))
    )
      return;
    const isInput = role === "input" || (unit.kind === "module" && unit.isInput);
    const module = describeModule(
      checker,
      symbol,
      name,
      isInput,
      role === "local" ? undefined : key,
    );
    const otherNames: string[] = [];
    for (const each of module.otherNames) {
      const owner = ownerOfRival(each, symbol);
      if (owner) contentsOf(owner).contested.add(each);
      else otherNames.push(each);
    }
    modules.push({ ...module, otherNames });
  };

  for (const { moduleSymbol, specifier, key } of inputs)
    addModule(moduleSymbol, specifier ?? "", "input", key);
  for (const { symbol, specifier, file, gainsValues } of inputs.flatMap(
    (each) => each.augments ?? [],
  )) {
    const name = file ? units.unitOf(file).name : specifier;
    const isWithinPackage = file && units.unitOf(file).kind !== "file";
    if (!isWithinPackage)
      addModule(symbol, name, gainsValues || !file ? "dependency" : "local", specifier);
  }
  for (const symbol of checker.getAmbientModules()) {
    addModule(symbol, symbol.name.slice(1, -1), "dependency");
  }
  for (const file of program.getSourceFiles()) {
    const unit = units.unitOf(file);
    if (unit.kind === "file") addModule(checker.getSymbolAtLocation(file), unit.name, "local");
    for (const literal of importsOf(file)) {
      if (isPath(literal.text) || literal.text.startsWith("#")) continue;
      const symbol = checker.getSymbolAtLocation(literal);
      const owner = symbol && units.ownerOf(symbol);
      if (owner?.kind === "package" && owner !== unit) {
        addModule(symbol, specifierOfPackage(literal.text), "dependency");
      }
    }
    for (const symbol of globalsDeclaredIn(checker, file)) {
      contentsOf(units.ownerOf(symbol) ?? unit).globals.add(symbol);
    }
  }
  return contents;
}

type Role = "input" | "dependency" | "local";

/** `key` is absent for a module that nothing loads. */
function describeModule(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  name: string,
  isInput: boolean,
  key: string | undefined,
): Module {
  const assigned = assignedSymbolOf(checker, symbol);
  const isAssigned = symbol.exports?.has(ts.InternalSymbolName.ExportEquals) ?? false;
  const statements = symbol.declarations
    ?.filter(ts.isSourceFile)
    .flatMap((file) => file.statements);
  const otherNames = [
    ...(statements ?? []).filter(ts.isNamespaceExportDeclaration).map((node) => node.name.text),
    ...(isAssigned && !assigned.name.startsWith('"') ? [assigned.name] : []),
  ];
  const globals = [...new Set([...otherNames, name])];
  const source = key === undefined ? undefined : { specifier: key, globals, isAssigned };
  return { symbol, name, source, otherNames, isInput };
}

export function globalsDeclaredIn(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol[] {
  const blocks = file.statements
    .flatMap((node) => (isAmbientModule(node) ? statementsOf(node) : [node]))
    .filter(isGlobalBlock);
  const inBlocks = blocks.flatMap((block) => [
    ...(checker.getSymbolAtLocation(block.name)?.exports?.values() ?? []),
  ]);
  return [...(ts.isExternalModule(file) ? [] : localsOf(file)), ...inBlocks]
    .filter(({ name }) => !name.startsWith('"') && name !== "__global")
    .map((symbol) => checker.getMergedSymbol(symbol));
}

function statementsOf({ body }: ts.ModuleDeclaration): readonly ts.Statement[] {
  return body && ts.isModuleBlock(body) ? body.statements : [];
}
