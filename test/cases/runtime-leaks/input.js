globalThis.Leaks = {
  echo: (value) => value,
  make: (item) => item,
  absent: () => undefined,
  call: (f, item) => f(item, 1, "b", item),
  fail(reason) {
    throw reason;
  },
  resolved: async (value) => value,
  rejected: (reason) => Promise.reject(reason),
  async *stream(item) {
    yield* [item, item];
  },
  collect() {
    globalThis.gc();
    return new Promise((resolve) => setTimeout(resolve));
  },
};
