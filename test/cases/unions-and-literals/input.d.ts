export interface Circle { kind: "circle"; radius: number; label: string; area(): number }
export interface Square { kind: "square"; side: number; label?: string; area(): number }
export type Shape = Circle | Square;
export declare function shapes(): Shape[];
export type Action =
  | { type: "add"; amount: number }
  | { type: "rename"; name: string }
  | { type: "clear" }
  | { type: "move"; x: number }
  | { type: "turn"; angle: number }
  | { type: "scale"; factor: number };
export interface Batch { actions: Action[]; last?: Action }
export type Result<T> = { ok: true; value: T } | { ok: false; error: string };
export declare function parse(text: string): Result<number>;
export declare function mixed(): boolean | null | Circle | number[] | bigint | (() => void) | [number, string] | Side;
export declare enum Side { Left = "l", Right = "r" }

export interface Chart {
  width: number;
  legend?: { show?: boolean; position: "top" | "bottom"; font?: { size: number } };
  series?: { name: string; points: number[] }[];
  range?: [min: number, max: number];
  colour?: string | { from: string; to: string };
  inset?: Chart;
}
export declare function size(): { width: number; height: number };
export interface Screen { size: { width: number; height: number }; resize(to: { width: number; height: number }): void }
export declare function show(value: unknown): string;
export declare function draw(chart: Chart): string;
export declare function draw(chart: Chart, scale?: number): string;
export declare function apply(action: Action): string;
export declare function run(batch: Batch): string;
export declare function configure(options?: { depth?: number }): string;
export declare function count(totals: Record<string, number>): string;
export declare function plot(...points: { x: number }[]): string;
export declare function row(cells: [label: string, ...values: number[]]): string;
export declare function span(range: [from: number, to?: number]): string;
export declare function spread(...values: [name: string, ...flags: boolean[]]): string;

export declare function which(value: unknown): "first";
export declare function which(value: number): "second";
export declare function pick(value: number): number;
export declare function pick(value: number | string): string;
export declare function pick(value: "all", limit?: number): boolean;
export declare function pick(value: Circle): Circle;
export declare function pick(value: Shape): Shape;
export declare function pick(...values: unknown[]): void;

export interface Counter { (step: number): number; (name: string): string; new (start: number): Counter; total: number }
export declare const counter: Counter;
export interface Grid { [row: number]: string; readonly [name: string]: string | number; length: number }
