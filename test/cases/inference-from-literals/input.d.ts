export interface Formats {
  text: string;
  list: number[];
}
export declare function dump<F extends keyof Formats>(options: { format: F }): Formats[F];
export declare function read(options: { raw: true }): number[];
export declare function read(options: { raw?: false }): string;
export declare function same<T>(value: T): T;
export declare function first<T>(values: readonly T[]): T;
export declare function swap<A, B>(pair: [A, B]): [B, A];
export declare function anyOf<K extends string, V>(table: Record<K, V>): [K, V];
export declare function fold<S, R>(options: { finish: (state: S) => R; start: S }): R;
export declare function soon<T>(value: T): Promise<T>;

export declare function merge<A, B>(a: A, b: B): A & B;

interface Outcome<T> {
  or<U>(fallback: U): T | U;
}
export declare class Done<T> implements Outcome<T> {
  value: T;
  or<U>(fallback: U): T | U;
}
export declare class Failed<T> implements Outcome<T> {
  reason: string;
  or<U>(fallback: U): T | U;
}
export declare function outcome<T>(value: T): Done<T> | Failed<T>;

export interface Rule<T> {
  check(value: unknown): T;
}
export declare function text(): Rule<string>;
export declare function amount(): Rule<number>;
export declare function shape<S extends Record<string, Rule<unknown>>>(
  rules: S,
): Rule<{ [K in keyof S]: S[K] extends Rule<infer T> ? T : never }>;
export declare function combine<T>(rules: { [K in keyof T]: Rule<T[K]> }): Rule<T>;

export interface User {
  id: number;
  name: string;
  nick?: string;
}
export interface Named {
  name: string;
}
export declare function user(): User;
export declare function greet(who: Named): string;
export declare function omit<T, K extends keyof T>(whole: T, key: K): Omit<T, K>;
export declare function pick<T, K extends keyof T>(whole: T, ...keys: K[]): Pick<T, K>;
export declare function draft<T>(whole: T): Partial<T>;
export declare function frozen<T>(whole: T): Readonly<T>;
export declare function maybe<T>(whole: T): Omit<T, "id"> | undefined;
export declare function texts<T>(whole: T): { [K in keyof T as T[K] extends string ? K : never]: T[K] };
type KeysOf<T, V> = { [K in keyof T]-?: T[K] extends V ? K : never }[keyof T];
export declare function onlyTexts<T>(whole: T): Pick<T, KeysOf<T, string>>;
export declare function unless<T, F extends string>(value: T, flag: F): Extract<F, "strip"> extends never ? T : undefined;
export declare function checked<T>(value: T): [Error, undefined] | [undefined, T];
export declare function resultOf<F extends (...values: any[]) => unknown>(make: F): ReturnType<F>;
export declare class Table<T> {
  constructor();
  add(row: Omit<T, "id">): string;
  change(change: Partial<T>): string;
  set<K extends keyof T>(change: Pick<T, K>): string;
}
