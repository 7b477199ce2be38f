export declare enum Ratio { Half = 0.5, Quarter = 0.25 }
export declare enum Small { One = 1, Two = 2 }
export declare enum Large { Thousand = 1000 }
export declare enum Late { Length = "four".length }
export declare function echo(x: number): number;
export declare function first<T>(x: number, other: T): number;
export declare function sum(...terms: number[]): number;
export declare function apply(f: () => number): number;
export declare function either(small: boolean): Small | Large;
export declare function nothing(): number | undefined;
export declare function something(): number | undefined;
export declare function isWhole(x: number): x is Small;
export declare function flag(state: number): boolean | undefined;
export declare function setting(): boolean | string | null;
export declare const box: { size: number; [position: number]: number };
