declare namespace Leaks {
  interface Item {
    name: string;
    tags?: (string | bigint)[];
    onUse?: () => void;
  }

  function echo<T>(value: T): T;
  function make(item: Item): Item;
  function absent(): Item | undefined;
  function call(f: (item: Item, a: number, b: string, c: Item) => Item, item: Item): Item;
  function fail(reason: any): void;
  function resolved<T>(value: T): Promise<T>;
  function rejected(reason: any): Promise<void>;
  function stream(item: Item): AsyncIterable<Item>;
  /** Forces a collection, and gives finalizers their turn. */
  function collect(): Promise<void>;
}
