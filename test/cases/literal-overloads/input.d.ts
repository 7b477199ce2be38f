export interface Plain { depth?: number; comma?: boolean }
export interface Decoded { charset?: string; depth?: number; comma?: boolean }
export interface Strict { comma?: boolean; depth?: number; limit?: number }
export declare function parse(options: Plain): string;
export declare function parse(options: Decoded): [string];
export declare function parse(options: Strict): [string, string];

export type Shape = { radius: number } | { width: number; height?: number } | { sides: number; size?: number };
export declare function paint(job: { shape: Shape; colour?: string }): string;
export declare function paint(job: unknown): void;
export declare function paintAll(shapes: Shape[]): string;
export declare function paintAll(shapes: unknown): void;
export declare function outline(shape: Shape | { dashes?: number; width?: number }): string;

export declare function style(of: { line: { dashes?: number } | { width?: number } | { cap?: string } }): string;
export declare function style(of: unknown): void;

export type Line = { dashes?: number } | { width?: number } | { cap?: string };
export interface Pen { line: Line }
export declare const restyle: { readonly with: (pen: Pen) => string; readonly pen?: Pen };

export type Mark = { dashes?: number } | { a: 1 } | { b: 1 } | { c: 1 } | { d: 1 } | { e: 1 } | { f: 1 };
export type Tree = { leaf?: number } | { left?: Tree } | { only: Tree };
export interface Drawing {
  mark?: Mark;
  fill?: { dashes?: number; solid?: true } | { width?: number; open?: false } | { radius: number; dashes?: number };
  one?: { dashes?: number }[] | { cap?: string };
  either?: { dashes?: number }[] | { cap?: string }[];
  further?: string[] | { dashes?: number }[] | { cap: string };
  pens?: Pen[];
  tree?: Tree;
  nested?: { pen?: Pen } | { line?: Line };
}
export declare function draw(drawing: Drawing): string;
export declare function draw(drawing: unknown): void;

export declare function plot(series: { points: number[]; tags: Record<string, string>; pens?: { width?: number }[] }): string;
export declare function trace(job: { kind: "any"; line: Line }): string;
export declare function trace(job: { kind: "dashed"; line: Dashed }): string;
export interface Dashed { gap?: number; dashes?: number }
