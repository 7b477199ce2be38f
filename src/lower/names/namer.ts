import { cppIdentifier, shortHash } from "../../cpp/escape.js";

/** The namespaces by which generated code reaches the runtime; no type may hide them. */
export const generatedNamespaces: readonly string[] = ["jst", "decl", "alias", "thunk"];

/** The members of `jst::declared`, which a declaration or its type parameter cannot be named. */
export const traitNames: readonly string[] = (
  "bases conforms keys types indexes variance is_class is_anonymous callable constructs overloads " +
  "path value shape type table primitive declared check pattern yes no inferred distributed"
).split(" ");

/** Hands out distinct C++ names in one scope. */
export class Namer {
  /** Most scopes claim nothing, so this is made on first use. */
  private taken: Set<string> | undefined;

  /** Names of `outer` are avoided too. */
  constructor(
    private readonly reserved: readonly string[] = [],
    private readonly outer?: Namer,
  ) {}

  has(name: string): boolean {
    return (this.taken ??= new Set(this.reserved)).has(name) || (this.outer?.has(name) ?? false);
  }

  /** The name itself if it is free, or else with underscores after it. */
  claim(wanted: string): string {
    return this.claimIdentifier(cppIdentifier(wanted));
  }

  private claimIdentifier(identifier: string): string {
    let name = identifier;
    while (this.has(name)) name = cppIdentifier(`${name}_`);
    this.taken?.add(name);
    return name;
  }

  /**
   * Names for several keys, whatever their order. Of those that collide, the one that needed no
   * change keeps its spelling, and the others get a suffix derived from their own text.
   */
  claimAll(
    keys: Iterable<string>,
    suffixIfTaken: (key: string) => string = () => "_",
  ): Map<string, string> {
    const wanted = new Map<string, string>();
    const rivals = new Map<string, number>();
    new Set(keys).forEach((key) => {
      const plain = cppIdentifier(key);
      const name = this.has(plain) ? plain + suffixIfTaken(key) : plain;
      wanted.set(key, name);
      rivals.set(name, (rivals.get(name) ?? 0) + 1);
    });
    const keeps = (key: string, name: string): boolean => name === key || rivals.get(name) === 1;
    const names = new Map<string, string>();
    wanted.forEach((name, key) => {
      if (keeps(key, name)) names.set(key, this.claimIdentifier(name));
    });
    wanted.forEach((name, key) => {
      if (!names.has(key))
        names.set(key, this.claim(`${name.replace(/_$/, "")}_${shortHash(key, 4)}`));
    });
    return names;
  }
}

export function withDistinction(name: readonly string[], distinction: string): string[] {
  const suffix = /^[\w -]{1,24}$/.test(distinction)
    ? distinction.replace(/\W/g, "_")
    : shortHash(distinction, 4);
  return [...name.slice(0, -1), `${name.at(-1) ?? ""}_${suffix}`];
}
