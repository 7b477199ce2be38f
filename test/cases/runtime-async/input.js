globalThis.Async = {
  after: (value) => new Promise((resolve) => setTimeout(resolve, 0, value)),
  pause: () => globalThis.Async.after(),
  failing: (reason) => Promise.reject(reason),
  like: (value) => ({ then: (done) => done(value) }),
  job: (value) => ({ then: (done) => void setTimeout(done, 0, value) }),
  maybe: (present) => (present ? Promise.resolve(1) : undefined),
  fail(reason) {
    throw reason;
  },
  call: (f) => f(),
  runWhileCollecting(f) {
    const timer = setInterval(() => globalThis.gc());
    return f().finally(() => clearInterval(timer));
  },
  closedGenerators: 0,
  async *count(last, reason) {
    try {
      for (let value = 1; value <= last; ++value) yield value;
      if (reason) throw reason;
    } finally {
      ++this.closedGenerators;
    }
  },
  async *words() {
    yield* ["a", undefined, "b"];
  },
  nextUnhandled() {
    const { process } = globalThis;
    // Older Emscriptens install a listener that ends the process.
    process.removeAllListeners("unhandledRejection");
    return new Promise((resolve) => process.once("unhandledRejection", resolve));
  },
};
