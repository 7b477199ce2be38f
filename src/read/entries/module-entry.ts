import ts from "#typescript";
import type { Entry, Unit } from "../../model/declarations.js";
import { targetOf } from "../checker/exports.js";
import { assignedSymbolOf } from "../checker/internals.js";
import type { Module } from "../context/modules.js";
import { type Reader, siteAt } from "../context/reader.js";
import { readEntry, readExports } from "./entries.js";
import { dynamicValue, readProperties } from "./value-meanings.js";

/** A module's namespace, and its other names. */
export function readModule(reader: Reader, module: Module, unit: Unit): Entry[] {
  const { checker } = reader;
  const path = module.source && { module: module.source, keys: [] };
  const target = assignedSymbolOf(checker, module.symbol);
  const namespace: Entry = { name: module.name, isModule: true, entries: [] };
  const scope = { unit, namespaces: new Map([[target, namespace]]) };
  const entries = readExports(reader, target, path, scope);

  const withOwnName = (entry: Entry, symbol: ts.Symbol): Entry[] => {
    const name = ownNameOf(symbol);
    return name === undefined ? [] : [{ ...secondNameOf(entry), name }];
  };
  const isWholeValue = target.flags & ~(ts.SymbolFlags.Module | ts.SymbolFlags.Transient);
  if (target !== module.symbol && isWholeValue) {
    if (path && target.flags & ts.SymbolFlags.Value) {
      const site = siteAt(unit, [ownNameOf(target) ?? "default"]);
      entries.push(...readProperties(reader, checker.getTypeOfSymbol(target), path, site, entries));
    }
    const whole = {
      ...readEntry(reader, "default", target, path, scope),
      sameNamespaceAs: undefined,
    };
    const isNamed = entries.some(({ name }) => name === "default");
    entries.push({ ...whole, isSecondaryName: isNamed }, ...withOwnName(whole, target));
  } else {
    const exported = checker.tryGetMemberInModuleExports("default", target);
    const entry = entries.find(({ name }) => name === "default");
    if (exported && entry) entries.push(...withOwnName(entry, targetOf(checker, exported)));
    // `import Mustache from "mustache"` makes `Mustache.render` look like an export of the module.
    const taken = new Set(entries.map(({ name }) => name));
    const inner = entry && !entry.value && !entry.type ? (entry.entries ?? []) : [];
    entries.push(...inner.filter(({ name }) => !taken.has(name)).map(secondNameOf));
  }

  const bodiless = module.symbol.declarations?.find(
    (node) => ts.isModuleDeclaration(node) && !node.body,
  );
  if (bodiless && path) {
    const reportItem = reader.report.open([module.name], [bodiless]);
    reportItem.reason = "the module has no body, so it is any";
    entries.push({ name: "default", value: { ...dynamicValue(path), reportItem } });
  }
  namespace.entries = entries;
  return [
    namespace,
    ...module.otherNames.map((name) => ({
      name,
      sameNamespaceAs: namespace,
      isSecondaryName: true,
    })),
  ];
}

export function secondNameOf(entry: Entry): Entry {
  const sameNamespaceAs = entry.entries ? entry : entry.sameNamespaceAs;
  return { ...entry, entries: undefined, sameNamespaceAs, isSecondaryName: true };
}

function ownNameOf(symbol: ts.Symbol): string | undefined {
  const name = symbol.declarations?.map(ts.getNameOfDeclaration).find((each) => each);
  return name && ts.isIdentifier(name) && name.text !== "_default" ? name.text : undefined;
}
