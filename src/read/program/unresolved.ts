import ts from "#typescript";
import type { Diagnostic } from "../../model/diagnostics.js";
import { findLibrary } from "./libraries.js";
import { placeAt } from "./place.js";

/**
 * Wraps a host's resolution to record each failure, which otherwise only a full type check reports.
 */
export class UnresolvedReferences {
  readonly #imports: ts.StringLiteralLike[] = [];
  readonly #typePackages: { name: string; file?: ts.SourceFile; position: number }[] = [];
  readonly #cwd: string;

  constructor(host: ts.CompilerHost, options: ts.CompilerOptions) {
    this.#cwd = host.getCurrentDirectory();
    const cache = ts.createModuleResolutionCache(
      this.#cwd,
      (file) => host.getCanonicalFileName(file),
      options,
    );
    host.getModuleResolutionCache = () => cache;
    host.resolveModuleNameLiterals = (literals, importer, redirect, _options, file) =>
      literals.map((literal) => {
        this.#imports.push(literal);
        const mode = ts.getModeForUsageLocation(file, literal, options);
        return ts.resolveModuleName(literal.text, importer, options, host, cache, redirect, mode);
      });
    host.resolveTypeReferenceDirectiveReferences = (
      references,
      importer,
      redirect,
      _options,
      file,
    ) =>
      references.map((reference: string | ts.FileReference) => {
        const { fileName: name, pos: position } =
          typeof reference === "string" ? { fileName: reference, pos: 0 } : reference;
        const mode = ts.getModeForFileReference(reference, file?.impliedNodeFormat);
        const result = ts.resolveTypeReferenceDirective(
          name,
          importer,
          options,
          host,
          redirect,
          undefined,
          mode,
        );
        if (!result.resolvedTypeReferenceDirective)
          this.#typePackages.push({ name, file, position });
        return result;
      });
  }

  /** The specifiers of the imports that found no declarations. */
  imports(program: ts.Program): ts.StringLiteralLike[] {
    const checker = program.getTypeChecker();
    return this.#imports.filter(
      (literal) => bringsNames(literal) && !checker.getSymbolAtLocation(literal),
    );
  }

  warnings(program: ts.Program): Diagnostic[] {
    return [
      ...this.imports(program).map((literal) =>
        this.#warning(
          `found no declarations for the module "${literal.text}"; its names are any`,
          literal.getSourceFile(),
          literal.getStart(),
        ),
      ),
      ...this.#typePackages.map(({ name, file, position }) =>
        this.#warning(`found no declarations for the referenced types "${name}"`, file, position),
      ),
      ...program.getSourceFiles().flatMap((file) => this.#missingFiles(file, program)),
    ];
  }

  #missingFiles(file: ts.SourceFile, program: ts.Program): Diagnostic[] {
    const isLoaded = ({ fileName }: ts.FileReference): boolean =>
      ["", ".ts", ".d.ts"].some((extension) =>
        program.getSourceFile(ts.resolveTripleslashReference(fileName + extension, file.fileName)),
      );
    return [
      ...file.referencedFiles.filter((reference) => !isLoaded(reference)),
      ...file.libReferenceDirectives.filter(({ fileName }) => !findLibrary(fileName)),
    ].map(({ fileName, pos }) =>
      this.#warning(`the referenced file "${fileName}" was not found`, file, pos),
    );
  }

  #warning(message: string, file: ts.SourceFile | undefined, position: number): Diagnostic {
    return { severity: "warning", message, place: file && placeAt(file, position, this.#cwd) };
  }
}

/** False for `import "./style.css"`, and for the imports that TypeScript adds by itself. */
function bringsNames(literal: ts.StringLiteralLike): boolean {
  return (
    literal.pos >= 0 && !(ts.isImportDeclaration(literal.parent) && !literal.parent.importClause)
  );
}
