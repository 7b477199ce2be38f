/** How TypeScript code names each type, for the declarations that embind's `--emit-tsd` writes. */
import type { Entry, Model, TypeDeclaration, Unit } from "../../model/declarations.js";
import { typeArgumentsOf } from "../../model/types.js";

export type TypeScriptNames = ReadonlyMap<TypeDeclaration, string>;

/** Needs the entries as they were read. A type that nothing exports has no name. */
export function typeScriptNamesOf({ units }: Model): TypeScriptNames {
  const names = new Map<TypeDeclaration, string>();

  function visit(entries: readonly Entry[], prefix: string, unit: Unit): void {
    for (const entry of entries) {
      const { name, isModule } = entry;
      if (!isModule && !/^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name)) continue;
      const text = isModule ? importOf(name, unit) : prefix + name;
      const declaration = declarationNamedBy(entry);
      if (declaration?.unit === unit && !names.has(declaration)) {
        names.set(declaration, text);
        if (declaration.kind === "object") visit(declaration.nested, `${text}.`, unit);
      }
      visit(entry.entries ?? [], `${text}.`, unit);
    }
  }

  for (const unit of units) visit(unit.entries, "", unit);
  return names;
}

/** A file is taken to lie beside the emitted declarations. */
function importOf(specifier: string, { kind }: Unit): string {
  return `import(${JSON.stringify(kind === "file" ? `./${specifier}.js` : specifier)})`;
}

/** An alias names a declaration only if that has no name of its own and takes no type arguments. */
function declarationNamedBy({ type, isSecondaryName }: Entry): TypeDeclaration | undefined {
  if (type?.type.kind !== "reference" || isSecondaryName) return undefined;
  const { declaration } = type.type;
  const isPlain = type.typeParameters.length + typeArgumentsOf(type.type).length === 0;
  const isNamed = type.flavour === "class" || (declaration.isAnonymous && isPlain);
  return isNamed ? (declaration.sameAs ?? declaration) : undefined;
}
