import path from "node:path";
import ts from "#typescript";
import type { Unit } from "../model/declarations.js";
import { packageNameOf, specifierOfFile, specifierOfPackage } from "../model/specifiers.js";
import type { LoadedProgram, ResolvedInput } from "./program/load.js";

type Identity = Pick<Unit, "kind" | "name">;

const kindOrder: readonly Unit["kind"][] = ["es", "library", "package", "module", "file"];

export function isLibrary({ kind }: Identity): boolean {
  return kind === "es" || kind === "library";
}

/** Libraries first and inputs last, so that adding an input renames nothing before it. */
export function compareUnits(a: Unit, b: Unit): number {
  const rank = (unit: Unit): number =>
    kindOrder.indexOf(unit.kind) + (unit.isInput && !isLibrary(unit) ? kindOrder.length : 0);
  return rank(a) - rank(b) || (a.name < b.name ? -1 : Number(a.name > b.name));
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
  private readonly byFile = new Map<ts.SourceFile, Identity>();
  private readonly inputKeys: ReadonlySet<string>;

  constructor(private readonly loaded: LoadedProgram) {
    this.inputFiles = new Map(loaded.inputs.map((input) => [input, this.filesOf(input)]));
    this.identifyFiles();
    const inputs = loaded.inputs.flatMap((input) => this.rootsOf(input));
    this.inputKeys = new Set(inputs.map((node) => keyOf(this.identify(node))));
  }

  get es(): Unit {
    return this.unit({ kind: "es", name: "lib.es" });
  }

  unitOf(node: ts.Node): Unit {
    return this.unit(this.identify(node));
  }

  /** A symbol that several units declare belongs to the most basic of them. */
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
      unit = { ...identity, isInput, declarations: [], entries: [], commons: [], uses: new Set() };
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

  private identifyFiles(): void {
    const { program, inputs } = this.loaded;
    const libraries = new Set(
      inputs.flatMap((input) => (input.kind === "library" ? input.files : [])),
    );
    const linkedPackages = inputs.flatMap(linkedPackageOf);
    const local: ts.SourceFile[] = [];
    for (const file of program.getSourceFiles()) {
      const packageName =
        installedPackageOf(file.fileName) ??
        linkedPackages.find(({ folder }) => file.fileName.startsWith(folder))?.name;
      if (libraries.has(file) || program.isSourceFileDefaultLibrary(file)) {
        this.byFile.set(file, libraryOf(file));
      } else if (packageName !== undefined) {
        this.byFile.set(file, { kind: "package", name: packageName });
      } else {
        local.push(file);
      }
    }
    for (const [file, name] of distinctNames(local)) this.byFile.set(file, { kind: "file", name });
  }
}

function keyOf({ kind, name }: Identity): string {
  return `${kind} ${name}`;
}

function libraryOf(file: ts.SourceFile): Identity {
  const host = /^lib\.(dom|webworker|scripthost)\b/.exec(path.basename(file.fileName));
  return host ? { kind: "library", name: host[0] } : { kind: "es", name: "lib.es" };
}

function installedPackageOf(fileName: string): string | undefined {
  const inside = /.*\/node_modules\/(.+\/.+)/.exec(fileName)?.[1];
  return inside && specifierOfPackage(packageNameOf(inside));
}

/** An input package that a symbolic link took out of `node_modules`. */
function linkedPackageOf(input: ResolvedInput): { folder: string; name: string }[] {
  const entry = input.files[0]?.fileName;
  if (input.kind !== "package" || !entry || !input.specifier) return [];
  const name = packageNameOf(input.specifier);
  const isItsManifest = (file: string): boolean =>
    ts.sys.readFile(file)?.includes(JSON.stringify(name)) ?? false;
  const manifest = ts.findConfigFile(path.posix.dirname(entry), isItsManifest, "package.json");
  return manifest && !installedPackageOf(entry)
    ? [{ folder: `${path.posix.dirname(manifest)}/`, name }]
    : [];
}

/** Each file's base name, with as many folders as tell it from the others. */
function distinctNames(files: readonly ts.SourceFile[], folders = 0): [ts.SourceFile, string][] {
  const groups = new Map<string, ts.SourceFile[]>();
  for (const file of files) {
    const parts = file.fileName.split("/");
    const base = folders < parts.length ? specifierOfFile(file.fileName) : parts.at(-1);
    const name = [...parts.slice(-1 - folders, -1), base].join("/");
    groups.set(name, [...(groups.get(name) ?? []), file]);
  }
  return [...groups].flatMap(([name, group]) =>
    group.length > 1
      ? distinctNames(group, folders + 1)
      : group.map((file): [ts.SourceFile, string] => [file, name]),
  );
}
