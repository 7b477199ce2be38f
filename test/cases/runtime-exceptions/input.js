globalThis.Throwing = {
  fail(reason) {
    throw reason;
  },
  call: (f) => f(),
  messageOf(f) {
    try {
      f();
    } catch (error) {
      if (error instanceof Error) return error.message;
    }
  },
  pause: () => Promise.resolve(),
};
