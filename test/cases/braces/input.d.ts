export interface Point { x: number; y: number }
export interface Range { high?: number; low?: number }
export interface Open { [key: string]: any; high?: number; low?: number }
export interface Words { text?: string }
export interface Dial { kind?: "dial"; label?: string }
export interface Knob { kind?: "knob"; label?: string }

export declare function keep(value: unknown): string;
export declare function hold(value: object | number): string;
export declare function post(options: { payload?: unknown }): string;
export declare function single(value: number | [number]): string;
export declare function fill(length?: number): string;
export declare function fill(values: number[]): string;
export declare function limit(range: Range): string;
export declare function limit(values: number[]): string;
export declare function limit(ranges: Range[]): string;
export declare function oneOrMany(ranges: Range | Range[]): string;
export declare function job(options: { ranges: Range | Range[] }): string;
export declare function caller(): (ranges: Range | Range[]) => string;
export declare function place(point: Point): string;
export declare function trace(points: Point[]): string;
export declare function named(points: Record<string, Point>): string;

export declare function open(options: Open): string;
export declare function either(options: Range | Words): string;
export declare function board(options: { parts?: (Dial | Knob)[]; size?: Range }): string;
export declare function board(options: unknown): void;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
export type Look = { [Key in `p${"0" | "1" | "2" | "3" | "4" | "5"}${Digit}${Digit}`]?: number | string };
export interface Wide extends Look { required: true; inner?: Wide }
export declare function paint(look: Wide): string;
export declare function paintAll(looks: Wide[]): string;
export declare function fail(): number;
