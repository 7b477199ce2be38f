declare namespace Data {
  interface Row {
    id: number;
  }

  /** The value as text that shows its types. */
  function show(value: any): string;
  function numbers(values: readonly number[]): string;
  function either(values: number[] | string[]): string;
  function grid(rows: Iterable<ArrayLike<number>>): string;
  function first<T>(values: T[]): T;
  function optional(value?: number): string;
  function nullable(value: string | null): string;
  function arrayLike(): ArrayLike<string>;
  function pair(): [number, string];
  function naturals(): Generator<number>;
  const closedGenerators: number;
  function big(digits: string): bigint;
  function digits(value: bigint): string;
  function units(text: string): string;
  function fromUnits(...units: number[]): string;
}
