globalThis.Calls = {
  Emitter: class {
    listeners = { move: new Set(), text: new Set() };
    get listenerCount() {
      return this.listeners.move.size + this.listeners.text.size;
    }
    on(name, listener) {
      this.listeners[name].add(listener);
    }
    off(name, listener) {
      this.listeners[name].delete(listener);
    }
    onAny(listener) {
      this.on("text", listener);
    }
    emit(name, event) {
      for (const listener of this.listeners[name]) listener(event);
    }
  },
  twice: (f, value) => f(f(value)),
  five: (f) => f(1, "b", true, 4, { x: 5, y: 6 }),
  withReceiver: (f) => f.call({ x: 100, y: 0 }, 20, 3),
  sum: (f) => f().reduce((a, b) => a + b),
  describe: (f) => String(JSON.stringify(f())),
  curried: (f) => f(10)(3),
  transform: (value, f) => f(value),
  arity: (f) => f.length,
  same: (a, b) => a === b,
  keep(f) {
    this.kept = f;
  },
  callKept(value) {
    return this.kept(value);
  },
  reportsDuring(f) {
    const { error } = console;
    let reports = 0;
    console.error = () => ++reports;
    f();
    console.error = error;
    return reports;
  },
  later: (f) => setTimeout(f),
  async collectUntil(done, then) {
    for (let round = 0; round < 200 && !done(); ++round) {
      globalThis.gc();
      await new Promise((resolve) => setTimeout(resolve));
    }
    then();
  },
};
