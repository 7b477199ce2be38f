declare namespace Library {
  enum Level {
    Low = 1,
    High = 4,
  }
  enum Mixed {
    Text = "text",
    Half = 0.5,
  }
  interface Token<K extends Level> {
    readonly kind: K;
  }
  class Item {
    constructor(name?: string);
    name: string;
    note?: string;
    static count(): number;
  }
  namespace Item {
    interface Tag {
      label: string;
    }
  }
  class Book extends Item {
    pages: 1 | 2;
    bound: true;
  }
  interface Shelves {
    book: Book;
    item: Item;
  }
  type Id = number | string;
  type Handler = (value: number) => number;

  let total: number;
  function __count(a?: number, ...rest: string[]): number;
  function make<K extends keyof Shelves>(kind: K): Shelves[K];
  function isBook(item: Item): item is Book;
  function id(numeric: boolean): Id;
  function align(side: "left" | "right"): string;
  function raw(value: Mixed): any;
  function token(): Token<Level.High>;
  function prices(): Record<string, number>;
  function later(): Promise<string>;
  function run(handler: Handler): number | undefined;

  enum Twice {
    Only,
  }
  namespace Twice {
    function parse(): Twice;
  }
}

declare module "GlobalModule" {
  namespace inner {
    function answer(): number;
  }
  export = inner;
}
