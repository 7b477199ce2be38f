export interface Order {
  [key: string]: unknown;
  item: string;
  count?: number;
}
export interface Axis {
  label?: string;
}
export interface Plot {
  across?: Axis;
  notes?: Axis | Axis[];
  size?: "small" | "large";
}
export interface Parcel extends Axis {
  contents: unknown;
  'say "to"': string;
}
export type Shape =
  | { kind: "dot"; draw?(size: number): number }
  | { kind: "word"; text: string; draw?(text: string): number };
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export declare class Widget {
  private secret;
  constructor(axis?: Axis);
  readonly label: string;
}

export declare function keep(value: unknown): string;
export declare function both(a: unknown, b: unknown): string;
export declare function place(order: Order): string;
export declare function plot(options: Plot): string;
export declare function send(parcel: Parcel): string;
export declare function load(columns: [number[], ...(number | null)[][]]): string;
export declare function framed(parts: [string, ...number[], boolean]): string;
export declare function pair(parts: [string, number?]): string;
export declare function scores(byName: Record<string, number>): string;
export declare function rows(byNumber: { [row: number]: string }): string;
export declare function store(value: Json): string;
export declare function either(value: { a: number } | { b: string }): string;
export declare function mount(widget: Widget): string;
export declare function draw(shape: Shape): number;
export declare function run(task: { onDone: (code: number) => void }): Function;
export declare function ask(question: () => Plot): string;
export declare function order(): Order & { total(): number };
export declare function someShape(): Shape | undefined;
