{
  const show = (value) =>
    ArrayBuffer.isView(value)
      ? `${value.constructor.name} ${value}`
      : String(JSON.stringify(value));

  globalThis.Data = {
    show,
    numbers: show,
    either: show,
    grid: show,
    optional: show,
    nullable: show,
    first: (values) => values[0],
    arrayLike: () => ({ length: 2, 0: "a", 1: "b" }),
    pair: () => [1, "one"],
    closedGenerators: 0,
    *naturals() {
      try {
        for (let value = 0; ; ++value) yield value;
      } finally {
        ++this.closedGenerators;
      }
    },
    big: BigInt,
    digits: (value) => `${value}${typeof value === "bigint" ? "n" : ""}`,
    units: (text) =>
      Array.from({ length: text.length }, (_, i) => text.charCodeAt(i).toString(16)).join(" "),
    fromUnits: String.fromCharCode,
  };
}
