import ts from "#typescript";
import { memoized, compareText } from "../../model/collections.js";
import { isLibrary, type Unit } from "../../model/declarations.js";
import { specifierOfFile } from "../../model/specifiers.js";
import type { LoadedProgram } from "../program/load.js";
import type { ResolvedInput } from "../program/resolved-input.js";
import { identifyFiles, type Identity } from "./file-units.js";

const kindOrder: readonly Unit["kind"][] = ["es", "library", "package", "module", "file"];

/** Libraries first and inputs last, so that adding an input renames nothing before it. */
export function compareUnits(a: Unit, b: Unit): number {
  const rank = (unit: Unit): number =>
    kindOrder.indexOf(unit.kind) + (unit.isInput && !isLibrary(unit) ? kindOrder.length : 0);
  return rank(a) - rank(b) || compareText(a.name, b.name);
}

/** `declare module "name"`, unless it augments a module that is declared elsewhere. */
export function isAmbientModule(node: ts.Node): node is ts.ModuleDeclaration {
  return (
    ts.isModuleDeclaration(node) &&
    ts.isStringLiteral(node.name) &&
    ts.isSourceFile(node.parent) &&
    !ts.isExternalModule(node.parent)
  );
}

export function isGlobalBlock(node: ts.Node): node is ts.ModuleDeclaration {
  return ts.isModuleDeclaration(node) && (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

/** Says which unit each declaration belongs to. */
export class Units {
  /** The files that each input stands for: its own, and the scripts that they refer to by path. */
  readonly inputFiles: ReadonlyMap<ResolvedInput, readonly ts.SourceFile[]>;
  private readonly units = new Map<string, Unit>();
  private readonly byFile: ReadonlyMap<ts.SourceFile, Identity>;
  private readonly inputKeys: ReadonlySet<string>;

  private readonly unitOfContainer = memoized((node: ts.Node) => this.unit(this.identify(node)));

  constructor(private readonly loaded: LoadedProgram) {
    this.inputFiles = new Map(loaded.inputs.map((input) => [input, this.filesOf(input)]));
    this.byFile = identifyFiles(loaded);
    const inputs = loaded.inputs.flatMap((input) => this.rootsOf(input));
    this.inputKeys = new Set(inputs.map((node) => keyOf(this.identify(node))));
  }

  get es(): Unit {
    return this.unit({ kind: "es", name: "lib.es" });
  }

  unitOf(node: ts.Node): Unit {
    return this.unitOfContainer(containerOf(node));
  }

  /**
   * If several units declare a symbol, its owner is the ES library, else another library, else the
   * first of them.
   */
  ownerOf(symbol: ts.Symbol): Unit | undefined {
    const units = symbol.declarations?.map((node) => this.unitOf(node));
    return units?.find(({ kind }) => kind === "es") ?? units?.find(isLibrary) ?? units?.[0];
  }

  isBundled(node: ts.Node): boolean {
    return this.loaded.program.isSourceFileDefaultLibrary(node.getSourceFile());
  }

  /** The files and ambient modules that an input names. */
  rootsOf(input: ResolvedInput): ts.Node[] {
    const ambient = input.moduleSymbol?.declarations?.find(isAmbientModule);
    if (ambient) return [ambient];
    const files = this.inputFiles.get(input) ?? [];
    return files.flatMap((file) => [file, ...file.statements.filter(isAmbientModule)]);
  }

  private filesOf(input: ResolvedInput): ts.SourceFile[] {
    const files = new Set(input.files);
    for (const file of files) {
      for (const { fileName } of file.referencedFiles) {
        const found = this.loaded.program.getSourceFile(
          ts.resolveTripleslashReference(fileName, file.fileName),
        );
        if (found) files.add(found);
      }
    }
    return [...files];
  }

  private unit(identity: Identity): Unit {
    const key = keyOf(identity);
    let unit = this.units.get(key);
    if (!unit) {
      const isInput = this.inputKeys.has(key);
      unit = {
        ...identity,
        isInput,
        declarations: [],
        entries: [],
        unionMembers: [],
        uses: new Set(),
      };
      this.units.set(key, unit);
    }
    return unit;
  }

  private identify(node: ts.Node): Identity {
    let at = node;
    for (; !ts.isSourceFile(at); at = at.parent) {
      if (isGlobalBlock(at)) return this.identify(at.getSourceFile());
      if (isAmbientModule(at)) return { kind: "module", name: at.name.text };
    }
    return this.byFile.get(at) ?? { kind: "file", name: specifierOfFile(at.fileName) };
  }
}

/** The file, module or namespace around a node. All in it belong to one unit. */
function containerOf(node: ts.Node): ts.Node {
  let at = node;
  while (at.parent && at.kind !== ts.SyntaxKind.ModuleDeclaration) at = at.parent;
  return at;
}

function keyOf({ kind, name }: Identity): string {
  return `${kind} ${name}`;
}
