/**
 * Decides how each generic type converts when its type arguments do.
 *
 * TypeScript lets a method's parameters and a property's setter go either way, which is unsound. This
 * pass reads the members to find what a type takes in, and never allows more than the checker does.
 */
import {
  functionTypeOf,
  type Member,
  type Model,
  type TypeDeclaration,
} from "../model/declarations.js";
import {
  type FunctionType,
  isPrimitive,
  membersOf,
  partsOf,
  someType,
  type Type,
  typeArgumentsOf,
  type TypeParameter,
  type Variance,
  type VarianceCheck,
} from "../model/types.js";

/** The ways in which a declaration uses a type parameter, as bits. */
const use = {
  /** It hands such values out. */
  gives: 1,
  /** A function that it holds takes them, where TypeScript is strict too. */
  calledWith: 2,
  /** A method or setter takes them in, as `add(x)` does. */
  takes: 4,
  /** A method only answers a question about them, as `has(x)` does. */
  asks: 8,
  /** A property or index holds them, and can be written. */
  stores: 16,
} as const;

/** What a mention of a type parameter counts as: here, and among the parameters of a function here. */
interface Position {
  readonly here: number;
  readonly opposite: number;
}

const handedOut: Position = { here: use.gives, opposite: use.calledWith };
const stored: Position = { here: use.stores, opposite: use.stores };

function passedIn(as: number): Position {
  return { here: as, opposite: use.gives };
}

type Uses = Map<TypeParameter, number>;

export function inferVariance({ units }: Model, check: VarianceCheck): void {
  const generic = units
    .flatMap((unit) => unit.declarations)
    .filter(({ typeParameters }) => typeParameters.length > 0);
  const uses = new Map(
    generic.map((declaration): [TypeDeclaration, Uses] => [
      declaration,
      new Map<TypeParameter, number>(),
    ]),
  );
  // The first run finds which types hand nothing out. The second counts mentions of those as sinks.
  settle(uses, new Map());
  settle(uses, new Map([...uses].map(([declaration, own]) => [declaration, new Map(own)])));
  const undecided = [...uses].flatMap(([{ isAnonymous, typeParameters }, own]) =>
    typeParameters.filter(
      (each) => !isAnonymous && !each.variance && !goesBothWays(own.get(each) ?? 0),
    ),
  );
  const checked = check(new Set(undecided));
  for (const [declaration, own] of uses) {
    if (declaration.kind !== "object") continue;
    declaration.variance = declaration.typeParameters.map((parameter) =>
      varianceOf(
        parameter,
        own.get(parameter) ?? 0,
        declaration.isAnonymous,
        checked.get(parameter),
      ),
    );
  }
}

type UsesByDeclaration = ReadonlyMap<TypeDeclaration, Uses>;

/** Declarations mention each other in cycles, so their uses grow until none changes. */
function settle(uses: UsesByDeclaration, earlier: UsesByDeclaration): void {
  const users = new Map<TypeDeclaration, Set<TypeDeclaration>>();
  const stale = new Set(uses.keys());
  while (stale.size > 0) {
    for (const [declaration, own] of uses) {
      if (!stale.delete(declaration)) continue;
      const finder = new UseFinder(uses, earlier, (used) =>
        users.set(used, (users.get(used) ?? new Set<TypeDeclaration>()).add(declaration)),
      );
      finder.visitDeclaration(declaration);
      for (const parameter of declaration.typeParameters) {
        const known = own.get(parameter) ?? 0;
        const all = known | (finder.found.get(parameter) ?? 0);
        if (all !== known) users.get(declaration)?.forEach((user) => stale.add(user));
        own.set(parameter, all);
      }
    }
  }
}

const outward = use.gives | use.stores;
const inward = use.calledWith | use.takes | use.stores;

function goesBothWays(uses: number): boolean {
  return (uses & outward) !== 0 && (uses & inward) !== 0;
}

function varianceOf(
  { variance: modifier }: TypeParameter,
  uses: number,
  isAnonymous: boolean,
  checkedVariance: Variance = "*",
): Variance {
  const gives = (uses & outward) !== 0;
  const takes = (uses & inward) !== 0;
  // An anonymous type borrows its type parameters, so what is said of them may be about another type.
  if (isAnonymous) {
    const contradiction = modifier === "+" ? use.calledWith : modifier === "-" ? use.gives : 0;
    if (modifier && !(uses & contradiction)) return modifier;
  } else if (modifier) return modifier;
  const checked = isAnonymous ? "*" : checkedVariance;
  const isCovariant = !takes && (checked === "+" || checked === "*");
  const isContravariant = !gives && (checked === "-" || checked === "*");
  if (isCovariant && isContravariant) return uses & use.asks ? "*" : "+";
  return isCovariant ? "+" : isContravariant ? "-" : "=";
}

/** Collects the uses that one declaration makes of type parameters. */
class UseFinder {
  readonly found: Uses = new Map();

  constructor(
    private readonly known: UsesByDeclaration,
    private readonly earlier: UsesByDeclaration,
    private readonly onMention: (declaration: TypeDeclaration) => void,
  ) {}

  visitDeclaration(declaration: TypeDeclaration): void {
    if (declaration.kind === "recursive") this.visit(declaration.type, handedOut);
    else if (declaration.kind !== "object")
      for (const parameter of declaration.typeParameters) this.add(parameter, use.gives);
    if (declaration.kind !== "object") return;
    for (const member of declaration.members) this.visitMember(member, declaration.isAnonymous);
    for (const signature of [...declaration.calls, ...declaration.constructs])
      this.visit(functionTypeOf(signature), handedOut);
    for (const { key, value, isReadonly } of declaration.indexes) {
      this.visit(key, stored);
      this.visit(key, handedOut);
      this.visit(value, handedOut);
      if (!isReadonly) this.visit(value, stored);
    }
    for (const base of declaration.bases) this.visitBase(base);
  }

  private add(parameter: TypeParameter, uses: number): void {
    this.found.set(parameter, (this.found.get(parameter) ?? 0) | uses);
  }

  private knownUses(declaration: TypeDeclaration, index: number): number {
    this.onMention(declaration);
    return usesAt(this.known, declaration, index) ?? use.gives;
  }

  private visitMember({ read, write, calls, isOptional }: Member, isAnonymous: boolean): void {
    // An optional method looks like a property. The checker knows which it is, for a named type.
    const present = read && membersOf(read).filter((each) => !isPrimitive(each, "undefined"));
    const optional = isOptional && !isAnonymous && present?.length === 1 ? present : [];
    const methods = read
      ? optional.filter((each) => each.kind === "function")
      : calls.map(functionTypeOf);
    for (const method of methods) this.visitMethod(method, isOptional);
    if (methods.length > 0) return;
    if (read) this.visit(read, handedOut);
    // A property of function type is used as a method is: it is called, and rarely replaced.
    if (!write || read?.kind === "function") return;
    this.visit(write, write === read ? stored : passedIn(use.takes));
  }

  /** An optional method is a hook, which is there to receive its arguments. */
  private visitMethod({ parameters, result }: FunctionType, isOptional: boolean): void {
    this.visit(result, handedOut);
    const inner = new UseFinder(this.known, this.earlier, this.onMention);
    const position = passedIn(isOptional || givesNothingNow(result) ? use.takes : use.asks);
    for (const type of parameters) inner.visit(type, position);
    for (const [parameter, uses] of inner.found) {
      // In `echo(x: T): Promise<T>` the value only passes through.
      this.add(parameter, mentions(result, parameter) ? uses & ~use.takes : uses);
    }
  }

  /** All that a base does, the type does too. */
  private visitBase(base: Type): void {
    if (base.kind !== "reference") return;
    typeArgumentsOf(base).forEach((argument, index) => {
      const uses = this.knownUses(base.declaration, index);
      if (uses & use.gives) this.visit(argument, handedOut);
      if (uses & use.stores) this.visit(argument, stored);
      const passed = uses & (use.calledWith | use.takes | use.asks);
      if (passed) this.visit(argument, passedIn(passed));
    });
  }

  private visit(type: Type, position: Position): void {
    if (type.kind === "primitive") return;
    const reversed = { here: position.opposite, opposite: position.here };
    if (type.kind === "parameter") {
      this.add(type.parameter, position.here);
    } else if (type.kind === "function") {
      this.visit(type.result, position);
      for (const parameter of type.parameters) this.visit(parameter, reversed);
    } else if (type.kind === "reference") {
      typeArgumentsOf(type).forEach((argument, index) => {
        this.visit(argument, this.positionOfArgument(type.declaration, index, position));
      });
    } else {
      const isReversed = type.kind === "operator" && type.name === "keyof";
      for (const part of partsOf(type)) this.visit(part, isReversed ? reversed : position);
    }
  }

  /** A type that both gives and takes, such as the array of `all(): T[]`, counts as giving. */
  private positionOfArgument(
    declaration: TypeDeclaration,
    index: number,
    { here, opposite }: Position,
  ): Position {
    const uses = this.knownUses(declaration, index);
    const before = usesAt(this.earlier, declaration, index) ?? use.gives;
    const isSink = uses & use.calledWith || (uses & use.takes && !(before & use.gives));
    const isSource = uses & use.gives;
    const asks = uses === use.asks ? use.asks : 0;
    return {
      here: (isSource ? here : 0) | (isSink ? opposite : 0) | asks,
      opposite: (isSource ? opposite : 0) | (isSink ? here : 0) | asks,
    };
  }
}

function usesAt(
  all: UsesByDeclaration,
  declaration: TypeDeclaration,
  index: number,
): number | undefined {
  const uses = all.get(declaration);
  const parameter = declaration.typeParameters[index];
  return uses && parameter && (uses.get(parameter) ?? 0);
}

function mentions(type: Type, parameter: TypeParameter): boolean {
  return someType(type, (part) => part.kind === "parameter" && part.parameter === parameter);
}

/** Whether a method with this result is called for what it does with its arguments. */
function givesNothingNow(result: Type): boolean {
  return membersOf(result).every(
    (each) =>
      isPrimitive(each, "void", "undefined") ||
      (each.kind === "parameter" && each.parameter.isThis) ||
      (each.kind === "reference" &&
        each.declaration.unit.kind === "es" &&
        ["Promise", "PromiseLike"].includes(each.declaration.name.join("."))),
  );
}
