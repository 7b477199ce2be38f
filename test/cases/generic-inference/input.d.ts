export declare enum Kind { Comma = 1, Name = 2, Number = 3 }
export interface Token<K extends Kind = Kind> { readonly kind: K; text: string }
export type Separator = Token<Kind.Comma>;
export declare function comma(): Token<Kind.Comma>;
export declare function skip(separator: Token<Kind.Comma>): string;
export declare function textOf(token: Token): string;

export interface Box<T = string, Extra extends object = { note: T }> { value: T; extra: Extra }
export declare function box<T>(value: T): Box<T>;
export declare function pair<A, B>(a: A, b: B): [A, B];
export declare function compose<A, B, C>(f: (a: A) => B, g: (b: B) => C): (a: A) => C;
export declare function longest<T extends { length: number }>(a: T, b: T): T;
export declare function pluck<T, K extends keyof T>(from: T, key: K): T[K];
export declare function first<T>(all: readonly T[]): T | undefined;
export declare function orElse<T>(value: T | null | undefined, fallback: T): T;
export declare function make<T>(kind: new () => T): T;
export declare function fresh<T = number>(): T[];
export declare function merge<A extends object, B extends object>(a: A, b: B): A & B;
export declare function unwrap<T>(box: { value: T }): T;

export interface Signals { tick: number; rename: string; move: Point; stop: void }
export declare class Point { x: number; y: number }
export declare class Emitter<Events> {
  on<K extends keyof Events>(name: K, listener: (payload: Events[K]) => void): this;
  emit<K extends keyof Events>(name: K, payload: Events[K]): void;
}
export declare class Clock extends Emitter<Signals> {}
export declare class Stack<T> {
  constructor(...items: T[]);
  static of<T>(item: T): Stack<T>;
  top(): T;
  map<U>(change: (item: T, position: number) => U): Stack<U>;
}
