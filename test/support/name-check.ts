/**
 * C++ that compiles only if a header has all that its inputs export, but for what its report calls
 * dropped. The list comes from TypeScript's checker, so it does not share the generator's mistakes.
 */
import path from "node:path";
import ts from "typescript";
import { cppIdentifier } from "../../src/cpp/escape.js";
import { generatedNamespaces } from "../../src/lower/names/namer.js";
import type { Report } from "../../src/model/report.js";
import { moduleIdentifier } from "../../src/model/specifiers.js";
import type { LoadedProgram } from "../../src/read/program/load.js";

const { SymbolFlags: Flags } = ts;

/** One line for each name. They follow the header, in any number of files. */
export function nameChecks({ program, inputs }: LoadedProgram, report: Report): string[] {
  const checker = program.getTypeChecker();
  const dropped = new Set(
    report.notes
      .filter(({ status }) => status === "dropped")
      .map((note) => `${path.basename(note.file)}:${note.line}`),
  );
  const lines: string[] = [];
  const visited = new Set<ts.Symbol>();

  function isDropped({ declarations: [node] = [] }: ts.Symbol): boolean {
    const file = node?.getSourceFile();
    if (!node || !file) return false;
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    return dropped.has(`${path.basename(file.fileName)}:${line + 1}`);
  }

  function checkMembers(symbol: ts.Symbol, name: string): void {
    const type = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
    const parameters = (type.typeParameters ?? []).filter((each) => !isBuffer(each));
    const owners: readonly ts.Node[] = symbol.declarations ?? [];
    const uses = type
      .getProperties()
      .filter((each) => each.declarations?.some(({ parent }) => owners.includes(parent)))
      .filter((each) => isPublic(each) && !isDropped(each))
      .flatMap((each) => memberNameOf(each) ?? [])
      .map((each) => `using jst_base::${each}; `);
    if (uses.length === 0) return;
    const base = `::tc::jst::members_of<${name}${parameters.length > 0 ? "<>" : ""}>`;
    lines.push(
      `struct jst_name_${lines.length} : ${base} { using jst_base = ${base}; ${uses.join("")}};`,
    );
  }

  function checkNames(symbols: readonly ts.Symbol[], scope: string, container?: ts.Symbol): void {
    const values = container && container.flags & Flags.Value && checker.getTypeOfSymbol(container);
    for (const exported of symbols) {
      if (!/^[A-Za-z_$][\w$]*$/.test(exported.name) || exported.flags & Flags.Prototype) continue;
      const symbol = exported.flags & Flags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const flags = symbol.flags | exported.flags;
      const isFetched = !container || (values && checker.getPropertyOfType(values, exported.name));
      const isValue = isFetched && flags & (Flags.Variable | Flags.Function | Flags.ClassMember);
      const isReserved = !isValue && generatedNamespaces.includes(exported.name);
      const name = `${scope}::${cppIdentifier(exported.name)}${isReserved ? "_" : ""}`;
      if (!isPublic(symbol) || isDropped(symbol)) continue;
      if (isValue || flags & Flags.Type) {
        lines.push(`namespace jst_name_${lines.length} { using ${name}; }`);
        const isOnlyType = !(flags & (Flags.Variable | Flags.Function));
        if (symbol.flags & (Flags.Class | Flags.Interface) && isOnlyType && !visited.has(symbol))
          checkMembers(symbol, name);
      } else if (flags & Flags.Module) {
        lines.push(`namespace jst_name_${lines.length} = ${name};`);
        const isNew = !visited.has(symbol);
        visited.add(symbol);
        if (isNew) checkNames(checker.getExportsOfModule(symbol), name, symbol);
      }
      visited.add(symbol);
    }
  }

  for (const {
    moduleSymbol,
    specifier = "",
    files: [file],
  } of inputs) {
    if (moduleSymbol) {
      const scope = `::tc::js::${cppIdentifier(moduleIdentifier(specifier))}`;
      const assigned = moduleSymbol.exports?.get(ts.InternalSymbolName.ExportEquals);
      const container =
        assigned && assigned.flags & Flags.Alias
          ? checker.getAliasedSymbol(assigned)
          : moduleSymbol;
      if (container.flags & (Flags.Variable | Flags.Function | Flags.Class))
        lines.push(`namespace jst_name_${lines.length} { using ${scope}::default_; }`);
      checkNames(checker.getExportsOfModule(moduleSymbol), scope, container);
    } else if (file) {
      const isInPackage = (node: ts.Node): boolean =>
        node.getSourceFile().fileName.startsWith(`${path.dirname(file.fileName)}/`);
      const globals = checker.getSymbolsInScope(file, Flags.Type | Flags.Value | Flags.Namespace);
      const own = globals.filter(
        ({ declarations }) => declarations?.length && declarations.every(isInPackage),
      );
      checkNames(own, "::tc::js");
    }
  }
  return lines;
}

function isPublic({ valueDeclaration: node }: ts.Symbol): boolean {
  return (
    !node || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** C++ leaves out the type parameter that names a typed array's buffer. */
function isBuffer({ symbol }: ts.TypeParameter): boolean {
  const node = symbol.declarations?.find(ts.isTypeParameterDeclaration);
  return node?.constraint?.getText() === "ArrayBufferLike";
}

/** Absent for a key such as `"line-width"`, whose C++ name depends on its neighbours. */
function memberNameOf({ escapedName, name, declarations }: ts.Symbol): string | undefined {
  const key = /^__@(\w+)@/.exec(escapedName as string)?.[1];
  if (key === undefined) return /^[A-Za-z_$][\w$]*$/.test(name) ? cppIdentifier(name) : undefined;
  const isWellKnown = ts.getNameOfDeclaration(declarations?.[0])?.getText() === `[Symbol.${key}]`;
  return `${isWellKnown ? "Symbol" : "symbol"}_${key}`;
}
