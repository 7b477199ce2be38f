import ts from "#typescript";
import type { TypeDeclaration, Unit } from "../../model/declarations.js";
import type { Type, TypeParameter } from "../../model/types.js";
import { ValuePaths } from "../checker/exports.js";
import type { LoadedProgram } from "../program/load.js";
import { ReportBuilder } from "./report-builder.js";
import { Units } from "./units.js";

/** Where a type is being read. */
export interface Site {
  readonly unit: Unit;
  /** What an anonymous type here is called. */
  readonly name: readonly string[];
  /** The declaration being read. */
  readonly node?: ts.Node;
  /** How many computed object types lie between here and a written declaration. */
  readonly depth: number;
  /** How many times reading has entered the common members of a union to get here. */
  readonly commonDepth?: number;
  /**
   * Set in an export's own type or signature, and in a base. The bound on wide types spares these.
   */
  readonly isNeeded?: boolean;
  /** The types whose reading led here. */
  readonly enclosing: readonly ts.Type[];
}

/**
 * What has been read for one unit. Units share no state, so a unit's header is the same whichever
 * inputs use it.
 */
export interface UnitState {
  readonly types: Map<ts.Type, Type>;
  readonly literals: Map<string, Type>;
  readonly unions: Set<ts.Type>;
  readonly jobs: (() => void)[];
  readonly computedMembers: { narrow: number; wide: number };
}

/**
 * The functions through which reading recurses. They are passed in, so that no folder imports a
 * later one.
 */
export interface ReadingSteps {
  /** Called when a unit is first reached. */
  readonly open: (unit: Unit) => void;
  readonly readType: (reader: Reader, type: ts.Type, site: Site) => Type;
}

/** The state of one run. A declaration is created empty and filled in later, so cycles end. */
export class Reader {
  readonly checker: ts.TypeChecker;
  readonly units: Units;
  readonly report: ReportBuilder;
  readonly paths: ValuePaths;
  readonly named = new Map<ts.Symbol, TypeDeclaration>();
  readonly parameters = new Map<ts.Type, TypeParameter>();
  private readonly states = new Map<Unit, UnitState>();
  private readonly librarySymbols = new Map<string, ts.Symbol | undefined>();
  private readonly running = new Set<Unit>();

  constructor(
    loaded: LoadedProgram,
    private readonly steps: ReadingSteps,
  ) {
    this.checker = loaded.program.getTypeChecker();
    this.units = new Units(loaded);
    this.report = new ReportBuilder(this.checker, this.units, loaded.cwd);
    this.paths = new ValuePaths(this.checker);
  }

  get reached(): Unit[] {
    return [...this.states.keys()];
  }

  /**
   * The first call for a library or package reads all of it, so that its header is the same
   * whichever inputs use it.
   */
  stateOf(unit: Unit): UnitState {
    let state = this.states.get(unit);
    if (state) return state;
    state = {
      types: new Map(),
      literals: new Map(),
      unions: new Set(),
      jobs: [],
      computedMembers: { narrow: 0, wide: 0 },
    };
    this.states.set(unit, state);
    this.steps.open(unit);
    if (unit.kind !== "file") this.runJobs(unit, state);
    return state;
  }

  readType(type: ts.Type, site: Site): Type {
    return this.steps.readType(this, type, site);
  }

  later(unit: Unit, job: () => void): void {
    this.stateOf(unit).jobs.push(job);
  }

  finish(): void {
    const unfinished = (): [Unit, UnitState][] =>
      [...this.states].filter(([, { jobs }]) => jobs.length > 0);
    for (let left = unfinished(); left.length > 0; left = unfinished()) {
      for (const [unit, state] of left) this.runJobs(unit, state);
    }
  }

  /** Looks up a type of the ES library. Gives nothing if the chosen `lib` lacks it. */
  librarySymbol(name: string): ts.Symbol | undefined {
    if (!this.librarySymbols.has(name)) {
      const symbol = this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
      const isOfLibrary = symbol && this.units.ownerOf(symbol) === this.units.es;
      this.librarySymbols.set(name, isOfLibrary ? symbol : undefined);
    }
    return this.librarySymbols.get(name);
  }

  private runJobs(unit: Unit, { jobs }: UnitState): void {
    if (this.running.has(unit)) return;
    this.running.add(unit);
    for (const job of jobs) job();
    jobs.length = 0;
    this.running.delete(unit);
  }
}

export function siteAt(unit: Unit, name: readonly string[], node?: ts.Node): Site {
  return { unit, name, node, depth: 0, commonDepth: undefined, isNeeded: false, enclosing: [] };
}

/** The site of a member or parameter: `ChartOptions` and `legend` give `ChartOptions_legend`. */
export function within(site: Site, part: string, node = site.node): Site {
  const { unit, depth, commonDepth, isNeeded, enclosing } = site;
  const last = site.name.length - 1;
  const name = last < 0 ? [`_${part}`] : site.name.with(last, `${site.name[last]}_${part}`);
  return { unit, name, node, depth, commonDepth, isNeeded, enclosing };
}
