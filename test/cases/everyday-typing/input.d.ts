export interface Item { id: number; name: string; tags?: string[] }
export interface Options { mode?: "fast" | "safe"; retries?: number; onDone?: (item: Item) => void; headers?: Record<string, string> }
export interface Derived extends Options { url: string }
export declare function request(options: Derived): string;
export declare function request(url: string, options?: Options): string;
export declare function sort(items: readonly Item[], by: keyof Item, order?: "up" | "down"): Item[];
export declare function update<T>(target: T, change: Partial<T>): T;
export declare function create<T extends Options>(options: T): T;
export declare function keysOf<T extends object>(value: T): (keyof T)[];
export declare function groupBy<T, K extends string>(items: T[], key: (item: T) => K): Record<K, T[]>;
export declare function useState<S>(initial: S | (() => S)): [S, (next: S) => void];
export declare function total(values: Iterable<number>): number;
export declare function sizeOf(values: ArrayLike<unknown>): number;
export declare function assertIsString(value: unknown): asserts value is string;
export declare function isItem(value: unknown): value is Item;
export declare function level(to: 1 | 2 | 3, on: true | "auto"): string;
export declare function allow(...rights: ("read" | "write")[]): string;
export declare const client: { send: (mode: "get" | "put", options?: Options, retries?: number) => string };
export declare enum Step { Move, Say }
export declare function perform(step: { kind: Step.Move; by: number } | { kind: Step.Say; text: string }): string;
export declare function maybe(value?: string | null): string;

export declare abstract class Base<T> {
  protected constructor();
  static version: string;
  static create(): Leaf;
  abstract read(): T;
  chain(): this;
  get size(): number;
}
export declare class Leaf extends Base<string> implements Reader {
  constructor(text?: string);
  read(): string;
}
export interface Reader { read(): string }
export declare function consume(reader: Reader): string;
export interface Tree<T> { value: T; children?: Tree<T>[] }
export declare function sum(tree: Tree<number>): number;
export declare enum Flags { None = 0, A = 1, B = 2 }
export declare function withFlags(flags: Flags): Flags;
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export declare function toText(value: Json): string;
export type Handler<E = Item> = (event: E, ...more: number[]) => boolean | void;
export declare function dispatch(handler: Handler): boolean;
