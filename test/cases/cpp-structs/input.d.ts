declare namespace Shapes {
  interface Spot {
    x: number;
    y: number;
    label?: string;
  }
  interface Branch {
    value: number;
    children: Branch[];
  }
  interface Account {
    id: bigint;
    owner: string | null;
    pixels: Uint8Array;
  }
  enum Colour {
    Red = "red",
    Blue = "blue",
  }

  function evaluate(code: string): any;
  /** As JSON, but with `undefined`, bigints and typed arrays told apart. */
  function show(value: any): string;
  function spot(value: Spot | string): string;
  function branch(value: Branch): string;
  function account(value: Account): string;
  function numbers(value: Record<string, number>): string;
  function options(value: { verbose?: boolean }): string;
  function echo<T>(value: T): T;
  function withSpot(f: (spot: Spot) => Spot): string;
}
