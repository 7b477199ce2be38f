{
  class Item {
    constructor(name = "unnamed") {
      this.name = name;
    }
    static count() {
      return 3;
    }
  }
  class Book extends Item {
    pages = 2;
    bound = true;
  }
  globalThis.Library = {
    Item,
    Book,
    total: 1,
    __count: (...values) => values.length,
    make: (kind) => (kind === "book" ? new Book() : new Item()),
    isBook: (item) => item instanceof Book,
    id: (numeric) => (numeric ? 7 : "seven"),
    align: (side) => side,
    raw: (value) => value,
    token: () => ({ kind: 4 }),
    prices: () => ({ tea: 4 }),
    later: async () => "later",
    run: (handler) => handler.call({ name: "receiver" }, 20),
    Twice: { Only: 0, parse: () => 0 },
  };
  globalThis.GlobalModule = { answer: () => 42 };
}
