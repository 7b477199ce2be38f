globalThis.Later = {
  value: (value, milliseconds) =>
    new Promise((resolve) => setTimeout(resolve, milliseconds, value)),
  rejection: (reason) => Promise.reject(reason),
  fail(reason) {
    throw reason;
  },
  twice: async (promise) => 2 * (await promise),
  json: async (f) => JSON.stringify(await f()),
  notify: (f) => void f(),
  unhandled() {
    process.removeAllListeners("unhandledRejection");
    return new Promise((resolve) => process.once("unhandledRejection", resolve));
  },
};
