declare namespace Values {
  interface Item {
    name: string;
  }
  type State = "open" | "closed" | "broken";

  /** The kind of a value, and then its text. */
  function show(value: any): string;
  function evaluate(code: string): any;
  function number(value: number): string;
  function either(value: number | bigint): string;
  function date(value: Date): string;
  function produce(f: () => number): string;
  function give(f: (a: number, b: number, c: number, d: number) => void, value: number): void;

  function item(name: string): Item;
  function find(name: string): Item | null;
  function label(name: string): string | null;
  function count(name: string): number | null | undefined;
  function orNull(item: Item | null): string;
  function orNothing(item?: Item): string;
  function produceOrNull(f: () => Item | null): string;
  function state(text: string): State;
  function stateOrCount(value: any): State | number | null;

  function array(values: number[]): string;
  function arrayLike(values: ArrayLike<number>): string;
  function source(bytes: ArrayBufferView | ArrayBuffer): string;
  function fill(bytes: Uint8Array): string;
  function buffer(bytes: ArrayBuffer): string;
  function wide(value: number): number;
  function wide(value: bigint): string;
  function wide(value: number[]): number;
  function wide(value: bigint[]): string;
  function absent(value: string | null): number;
  function absent(value: string | undefined): string;
  function block(value: Uint8Array): number;
  function block(value: Record<string, number>): number;
  function block(value: any): string;
  function shape(value: object): number;
  function shape(value: any): string;
  function scores(scores: Record<string, number>): string;
}
