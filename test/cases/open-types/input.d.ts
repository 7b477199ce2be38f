export interface Settings { volume: number; theme: "dark" | "light" }

export declare class Store<T> {
  constructor(initial: T);
  readonly state: T;
  update(change: Partial<T> | ((state: T) => T)): void;
  reset(except?: Partial<T>): void;
  readonly patch: (change: Partial<T>) => void;
}
export declare function changed<T>(whole: T, change: Partial<T>): T;

// Conditional types that need themselves, and each other.
export interface Cell<T> { value: T }
declare const raw: unique symbol;
export type Unwrapped<T> = T extends Cell<infer V> ? Plain<V> : Plain<T>;
type Plain<T> = T extends number | string | { [raw]?: true } ? T
  : T extends (infer E)[] ? Unwrapped<E>[]
  : { [K in keyof T]: Unwrapped<T[K]> };
export declare function cell<T>(value: T): [T] extends [Cell<unknown>] ? T : Cell<Unwrapped<T>>;
export type Innermost<T> = T extends (infer E)[] ? Innermost<E> : T;
export declare function innermost<T>(of: T): Innermost<T>;

// C++ cannot match a pattern, so both branches are possible.
export declare function parameter<S extends string>(of: S): S extends `:${string}` ? Cell<S> : undefined;

export interface Marked { marked: boolean }
export declare function mark<T extends object>(value: T): T & (T extends unknown[] ? Marked : {});

// A whole module as a value.
export declare const units: typeof import("./units");
export interface Converter extends Units { precision: number }
type Units = typeof import("./units");
export declare const converter: Converter;

// A string is also an `ArrayLike<string>`, but here it is plainly the selector.
export declare function select<T extends Marked>(from: string | ArrayLike<T>): T[];

type Values<S, Found extends unknown[] = []> = S extends `${string}%d${infer Rest}` ? Values<Rest, [...Found, number]> : Found;
export declare function format<S extends string>(text: S, ...values: Values<S>): string;

export interface Money { cents: number }
export declare const Money: { readonly of: { (cents: number): Money; new (cents: number): Money } };

// Type arguments that come from `this`.
export interface Listing {
  sorted<R extends ArrayLike<unknown>>(this: R): R;
  each<T>(this: Selection<T>, visit: (item: T) => void): void;
}
export interface Selection<T> extends Listing, ArrayLike<T> { name: string }
export declare const selection: Selection<Money>;

export declare function find<T extends Marked, S extends string>(what: S | T): [T, S];

// Cycles through the members of a table.
interface Steps<T> { done: T; more: Flat<T> }
export type Flat<T> = T extends (infer E)[] ? Steps<E>["more" | "done"] | Steps<E>[keyof E & "more"] : T;
export declare function flat<T>(of: T): Flat<T>;
