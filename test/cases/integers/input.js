globalThis.limits = {
  unknown: 1.5,
  Pipe: class {
    kind = 2;
    length = 2.5;
  },
  like: (length) => ({ length }),
  either: () => "four",
  describe: String,
};
