export type IntegerType = `${"" | "u"}int${8 | 16 | 32 | 64}`;

/** A WebIDL attribute, constant, dictionary member, constructor, or one overload of an operation. */
export interface IdlMember {
  /** Of its value or result. */
  readonly integer?: IntegerType;
  readonly parameters: readonly { readonly name: string; readonly integer?: IntegerType }[];
}

/** The overloads of a member, inherited or not. Constructors have the key `constructor`. */
export type WebIdl = (owner: string, key: string) => readonly IdlMember[];

export function canHold(type: IntegerType, value: number): boolean {
  const bits = Number(type.replace(/\D/g, ""));
  const [least, limit] = type.startsWith("u")
    ? [0, 2 ** bits]
    : [-(2 ** (bits - 1)), 2 ** (bits - 1)];
  return Number.isSafeInteger(value) && value >= least && value < limit;
}
