/** Many packages use `Buffer` without saying that they need `@types/node`. */
import ts from "#typescript";

const anyMeaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;

/** The names that types refer to and nothing declares, such as `NodeJS` of `NodeJS.Timeout`. */
export function undeclaredNamesIn(program: ts.Program): string[] {
  const checker = program.getTypeChecker();
  const undeclared = new Set<string>();
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileDefaultLibrary(file)) continue;
    const asked = new Set<string>();
    const visit = (node: ts.Node): void => {
      const name = firstNameOf(node);
      if (name !== undefined && !asked.has(name)) {
        asked.add(name);
        if (!checker.resolveName(name, node, anyMeaning | ts.SymbolFlags.Alias, false))
          undeclared.add(name);
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  undeclared.delete("const");
  return [...undeclared];
}

export function declaresGlobal(program: ts.Program, name: string): boolean {
  return program.getTypeChecker().resolveName(name, undefined, anyMeaning, false) !== undefined;
}

function firstNameOf(node: ts.Node): string | undefined {
  let name: ts.Node | undefined;
  if (ts.isTypeReferenceNode(node)) name = node.typeName;
  else if (ts.isTypeQueryNode(node)) name = node.exprName;
  else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
  while (name && (ts.isQualifiedName(name) || ts.isPropertyAccessExpression(name)))
    name = ts.isQualifiedName(name) ? name.left : name.expression;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}
