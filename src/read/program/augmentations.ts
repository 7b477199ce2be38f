/** The modules that an input adds to with `declare module`. */
import ts from "#typescript";
import { isPath, specifierOfFile, specifierOfPackage } from "../../model/specifiers.js";

export interface AugmentedModule {
  readonly symbol: ts.Symbol;
  /** What JavaScript imports for a package; the base name of a file. */
  readonly specifier: string;
  /** Of a module that is named by a path: its declarations. */
  readonly file?: ts.SourceFile;
  /** The input adds more than types, so a program needs the module's JavaScript. */
  readonly gainsValues: boolean;
}

export function modulesAugmentedBy(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): AugmentedModule[] {
  if (!ts.isExternalModule(file)) return [];
  return file.statements.filter(ts.isModuleDeclaration).flatMap(({ name, body }) => {
    const symbol = ts.isStringLiteral(name) && checker.getSymbolAtLocation(name);
    // A module that was not found has no declaration but this one.
    const original = symbol && symbol.declarations?.find((each) => each.getSourceFile() !== file);
    if (!symbol || !original || name.text.includes("*")) return [];
    const local = isPath(name.text) ? original.getSourceFile() : undefined;
    const specifier = local ? specifierOfFile(local.fileName) : specifierOfPackage(name.text);
    return { symbol, specifier, file: local, gainsValues: declaresValue(body) };
  });
}

function declaresValue(node: ts.Node | undefined): boolean {
  if (!node) return false;
  if (ts.isModuleBlock(node)) return node.statements.some(declaresValue);
  if (ts.isModuleDeclaration(node)) return declaresValue(node.body);
  return (
    ts.isFunctionDeclaration(node) || ts.isVariableStatement(node) || ts.isClassDeclaration(node)
  );
}
