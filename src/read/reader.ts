import ts from "#typescript";
import type { TypeDeclaration, Unit } from "../model/declarations.js";
import type { Type, TypeParameter } from "../model/types.js";
import { Accounts, type Debtor } from "./accounts.js";
import { ValuePaths } from "./exports.js";
import type { LoadedProgram } from "./program/load.js";
import { Units } from "./units.js";

/** Where a type is being read. */
export interface Site {
  readonly unit: Unit;
  /** What an anonymous type here is called. */
  readonly name: readonly string[];
  /** The declaration being read. */
  readonly node?: ts.Node;
  /** What is widened when something here is. */
  readonly debtor: Debtor;
  /** How many computed object types lie between here and a written declaration. */
  readonly depth: number;
  /** How many unions' common members lie between here and a written declaration. */
  readonly commonDepth?: number;
  /** In an export's own type or signature, or among the bases of a type that is kept. */
  readonly isNeeded?: boolean;
  /** The types whose reading led here. */
  readonly enclosing: readonly ts.Type[];
}

/** What has been read for one unit. Units share nothing, so that none depends on its readers. */
export interface UnitMemory {
  readonly types: Map<ts.Type, { readonly type: Type; readonly debtor: Debtor }>;
  readonly literals: Map<string, Type>;
  readonly unions: Set<ts.Type>;
  readonly jobs: (() => void)[];
  readonly computedMembers: { narrow: number; wide: number };
}

/** The state of one reading. Declarations are made at once and filled in later, which ends cycles. */
export class Reader {
  readonly checker: ts.TypeChecker;
  readonly units: Units;
  readonly accounts: Accounts;
  readonly paths: ValuePaths;
  readonly named = new Map<ts.Symbol, TypeDeclaration>();
  readonly parameters = new Map<ts.Type, TypeParameter>();
  private readonly memories = new Map<Unit, UnitMemory>();
  private readonly running = new Set<Unit>();

  /** `open` is called when a unit is first reached. */
  constructor(
    loaded: LoadedProgram,
    private readonly open: (unit: Unit) => void,
  ) {
    this.checker = loaded.program.getTypeChecker();
    this.units = new Units(loaded);
    this.accounts = new Accounts(this.checker, this.units, loaded.cwd);
    this.paths = new ValuePaths(this.checker);
  }

  get reached(): Unit[] {
    return [...this.memories.keys()];
  }

  /** A library or package is read whole at once, so that it is the same whoever reaches it. */
  memoryOf(unit: Unit): UnitMemory {
    let memory = this.memories.get(unit);
    if (memory) return memory;
    memory = {
      types: new Map(),
      literals: new Map(),
      unions: new Set(),
      jobs: [],
      computedMembers: { narrow: 0, wide: 0 },
    };
    this.memories.set(unit, memory);
    this.open(unit);
    if (unit.kind !== "file") this.runJobs(unit, memory);
    return memory;
  }

  later(unit: Unit, job: () => void): void {
    this.memoryOf(unit).jobs.push(job);
  }

  finish(): void {
    const unfinished = (): [Unit, UnitMemory][] =>
      [...this.memories].filter(([, { jobs }]) => jobs.length > 0);
    for (let left = unfinished(); left.length > 0; left = unfinished()) {
      for (const [unit, memory] of left) this.runJobs(unit, memory);
    }
  }

  /** A type of the ES library, which some choices of `lib` leave out. */
  librarySymbol(name: string): ts.Symbol | undefined {
    const symbol = this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
    return symbol && this.units.ownerOf(symbol) === this.units.es ? symbol : undefined;
  }

  widen(site: Site, reason: string): void {
    this.accounts.widen(site.debtor, reason);
  }

  private runJobs(unit: Unit, { jobs }: UnitMemory): void {
    if (this.running.has(unit)) return;
    this.running.add(unit);
    for (const job of jobs) job();
    jobs.length = 0;
    this.running.delete(unit);
  }
}

export function siteAt(unit: Unit, name: readonly string[], debtor: Debtor, node?: ts.Node): Site {
  return { unit, name, node, debtor, depth: 0, enclosing: [] };
}

/** The site of a member or parameter: `ChartOptions` and `legend` give `ChartOptions_legend`. */
export function within(site: Site, part: string): Site {
  return { ...site, name: [...site.name.slice(0, -1), `${site.name.at(-1) ?? ""}_${part}`] };
}
