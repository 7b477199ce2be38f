export type Nested = number[] | Nested[];
export declare function column(cells: string[] | number[] | boolean[]): string;
export declare function points(all: { x: number }[] | { angle: number }[] | number[]): string;
export declare function matrix(rows: Nested): string;
export declare function loose(values: number[] | any[]): string;
export declare function plot(series: { data: string[] | number[] }): string;

export declare const vector: [number, number] | Float32Array;
export declare const cells: string[] | number[];
export declare const letters: string | string[];
export declare const maybe: number[] | undefined;
