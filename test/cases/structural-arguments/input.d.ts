// An intersection that one of its own members has as its type.
export type Link = { label: string; next?: unknown };
export type Linked<T> = { label: string; next: T & Linked<T> };
export declare const link: Link;
export declare function chain<T>(first: T): T & Linked<T>;

// Wide types, which differ in one place.
export interface Wide {
  a: number; b: number; c: number; d: number; e: number; f: number;
  g: number; h: number; i: number; j: number; k: number; last: number;
}
export interface Alike {
  last: number; k: number; j: number; i: number; h: number; g: number;
  f: number; e: number; d: number; c: number; b: number; a: number;
}
export interface LastDiffers extends Omit<Alike, "last"> { last: string }
export interface LastMissing extends Omit<Alike, "last"> {}
export interface Flagged extends Wide { flag: boolean; note?: string }
export interface AlsoFlagged extends Wide { flag: boolean }
export interface Misflagged extends Wide { flag: number }
export declare const alike: Alike;
export declare const lastDiffers: LastDiffers;
export declare const lastMissing: LastMissing;
export declare const alsoFlagged: AlsoFlagged;
export declare const misflagged: Misflagged;
export declare function total(of: Wide): number;
export declare function flagOf(of: Flagged): boolean;

// On the third level only the keys are compared.
export interface Shelf { box: { item: { size: number } } }
export declare const shelf: { box: { item: { size: number; colour: string } }; height: number };
export declare const sizeless: { box: { item: { colour: string } } };
export declare function sizeOn(shelf: Shelf): number;

// `{}` fits a type whose members are all optional, and a default always fits its constraint.
export type Environment = { variables?: object };
export declare const blank: {};
export declare function enter(environment: Environment): boolean;
export interface Steps<T extends readonly unknown[]> { steps: T; add(step: T): void }
export interface Server<E extends Environment = {}, S extends Steps<number[]> = Steps<[number]>> { environment: E; steps: S }
export declare function serve<S extends Steps<number[]> = Steps<[number]>>(): Server<{}, S>;
