globalThis.Leaks = {
  echo: (value) => value,
  label: (present) => (present ? "label" : null),
  take() {},
  bytes: (source) => source.buffer,
  scores() {},
  call: (f, value) => f(value, 1, 2, 3),
  state: () => "open",
  rejected: () => Promise.reject(new Error("no")),
  wait: async (promise) => await promise,
};
