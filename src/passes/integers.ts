/** `--integers`: marks the numbers that are integers, and the constants whose values are known. */
import { groupBy } from "../model/collections.js";
import {
  type Entry,
  isLibrary,
  type Member,
  type Model,
  type ObjectDeclaration,
  type Signature,
} from "../model/declarations.js";
import { canHold, type IdlMember, type IntegerType, type WebIdl } from "../model/integers.js";
import { derivedFrom, isPrimitive, membersOf, primitive, type Type } from "../model/types.js";

type Value = Omit<Member, "key">;
/** What WebIDL says of the member with a key. */
type Lookup = (key: string) => readonly IdlMember[];

const nothingKnown: Lookup = () => [];

/** ECMAScript has no IDL, but bounds the length of an array to 32 bits. */
const collectionSize: Lookup = (key) =>
  key === "length" || key === "size" ? [{ integer: "uint32", parameters: [] }] : [];

/** `loadWebIdl` is called only if the model has a library of the web platform. */
export function markIntegers({ units }: Model, loadWebIdl: () => WebIdl): void {
  const objects = units
    .flatMap((unit) => unit.declarations)
    .filter((each) => each.kind === "object");
  const idl: WebIdl = (owner, key) => loadWebIdl()(owner, key);
  const platform = new Platform(objects, idl);

  for (const declaration of objects) {
    const isOfLibrary = isLibrary(declaration.unit);
    const lookup: Lookup = isOfLibrary ? (key) => platform.find(declaration, key) : nothingKnown;
    for (const member of declaration.members) {
      const known = lookup(member.key.name);
      // Outside WebIDL, an instance's literal may be a tag, which a program reads to test a cast.
      markValue(member, known, known.length > 0);
    }
    declaration.fields &&= declaration.fields.map((field) => ({
      ...field,
      type: marked(field.type, agreed(lookup(field.name))),
    }));
    const isOfWeb = declaration.unit.kind === "library";
    if (declaration.value && isOfWeb) {
      const overloads = idl(declaration.name.at(-1) ?? "", "constructor");
      const constructs = declaration.value.constructs.map((each) => markSignature(each, overloads));
      declaration.value = { ...declaration.value, constructs };
    }
    markEntries(declaration.nested, isOfWeb ? lookup : nothingKnown);
  }

  for (const { kind, name, entries, unionMembers } of units) {
    const globalScope = name.includes("worker") ? "DedicatedWorkerGlobalScope" : "Window";
    if (kind === "library") markEntries(entries, (key) => idl(globalScope, key), idl);
    else markEntries(entries, nothingKnown);
    for (const { union, declaration } of unionMembers) {
      for (const member of declaration.members)
        markValue(member, platform.findInUnion(union, member.key.name), false);
    }
  }
}

/** Finds the WebIDL of a member, though TypeScript's hierarchy has types that WebIDL lacks. */
class Platform {
  private readonly subtypes: ReadonlyMap<ObjectDeclaration, readonly { own: ObjectDeclaration }[]>;

  constructor(
    objects: readonly ObjectDeclaration[],
    private readonly idl: WebIdl,
  ) {
    const links = objects
      .filter(({ unit }) => unit.kind === "library")
      .flatMap((own) => own.bases.flatMap(objectOf).map((base) => ({ own, base })));
    this.subtypes = groupBy(links, ({ base }) => base);
  }

  /** `NodeListOf` gets its members from `NodeList`, and `HTMLCollectionBase` from `HTMLCollection`. */
  find(declaration: ObjectDeclaration, key: string): readonly IdlMember[] {
    const own = this.own(declaration, key);
    const isForeign = !isLibrary(declaration.unit) && declares(declaration, key);
    if (own.length > 0 || isForeign) return own;
    const inherited = declaration.bases.flatMap(objectOf).flatMap((base) => this.find(base, key));
    if (inherited.length > 0 || declaration.unit.kind !== "library" || !declares(declaration, key))
      return inherited;
    return (this.subtypes.get(declaration) ?? []).flatMap((each) => this.own(each.own, key));
  }

  findInUnion(union: Type, key: string): readonly IdlMember[] {
    const found = membersOf(union).map((type) =>
      type.kind === "tuple" || isPrimitive(type, "string")
        ? collectionSize(key)
        : objectOf(type).flatMap((each) => this.find(each, key)),
    );
    return found.every((each) => each.length > 0) ? found.flat() : [];
  }

  private own(declaration: ObjectDeclaration, key: string): readonly IdlMember[] {
    const { unit, name, isAnonymous } = declaration;
    if (unit.kind === "es") return declares(declaration, key) ? collectionSize(key) : [];
    return unit.kind === "library" && !isAnonymous ? this.idl(name.at(-1) ?? "", key) : [];
  }
}

function objectOf(type: Type): ObjectDeclaration[] {
  return type.kind === "reference" && type.declaration.kind === "object" ? [type.declaration] : [];
}

function declares({ members }: ObjectDeclaration, key: string): boolean {
  return members.some((member) => member.key.name === key);
}

function markEntries(entries: readonly Entry[], lookup: Lookup, idl?: WebIdl): void {
  for (const { name, value, entries: inner, entriesOfValue } of entries) {
    if (value) markValue(value, lookup(name), true);
    markEntries(inner ?? entriesOfValue ?? [], idl ? (key) => idl(name, key) : nothingKnown, idl);
  }
}

/** The integer type that all of these have. */
function agreed(all: readonly ({ integer?: IntegerType } | undefined)[]): IntegerType | undefined {
  const integer = all[0]?.integer;
  return all.every((each) => each?.integer === integer) ? integer : undefined;
}

/** Only a number is marked, which may also be `null` or `undefined`. */
function marked(type: Type, integer: IntegerType | undefined): Type {
  const present = membersOf(type).filter((each) => !isPrimitive(each, "null", "undefined"));
  const isNumber = present.length > 0 && present.every((each) => isPrimitive(each, "number"));
  if (!integer || !isNumber) return type;
  // `0 | 1 | 2` is a union of numbers here, but only a plain number crosses as an integer.
  const isAlwaysPresent = present.length === membersOf(type).length;
  return {
    ...(isAlwaysPresent ? derivedFrom(primitive("number"), [type, ...present]) : type),
    integer,
  };
}

function markValue(value: Value, idl: readonly IdlMember[], mayBeConstant: boolean): void {
  const { read, write, calls, literals, isOptional } = value;
  const isFixed = read && !write && !isOptional && isPrimitive(read, "number", "boolean");
  const literal = isFixed && literals?.length === 1 ? literals[0] : undefined;
  const integer =
    typeof literal === "number"
      ? [agreed(idl), ...(["int32", "uint32", "int64"] as const)].find(
          (each) => each && canHold(each, literal),
        )
      : agreed(idl);
  const isKnown = typeof literal === "boolean" || Number.isFinite(literal);
  Object.assign(value, {
    read: read && marked(read, integer),
    write: write && marked(write, integer),
    calls: idl.length > 0 ? calls.map((each) => markSignature(each, idl)) : calls,
    constant: mayBeConstant && isKnown && typeof literal !== "string" ? literal : undefined,
  } satisfies Partial<Value>);
}

function markSignature(signature: Signature, overloads: readonly IdlMember[]): Signature {
  const all = overloads.flatMap(({ parameters }) => parameters);
  return {
    ...signature,
    result: marked(signature.result, agreed(overloads)),
    parameters: signature.parameters.map((parameter, position) => {
      // TypeScript renames a few parameters, and overloads may give one name to other types too.
      const named = all.filter(({ name }) => name === parameter.name);
      const rivals = named.length > 0 ? named : overloads.map((each) => each.parameters[position]);
      const integer = agreed(rivals.filter((each) => each?.integer));
      return { ...parameter, type: marked(parameter.type, integer) };
    }),
  };
}
