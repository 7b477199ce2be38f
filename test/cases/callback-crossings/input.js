globalThis.throws = (callback) => {
  try {
    callback();
    return false;
  } catch {
    return true;
  }
};
globalThis.fail = () => {
  throw new Error("failed");
};
globalThis.call = (callback) => callback();
globalThis.apply = (callback, x) => callback(x);
globalThis.refusesSymbol = (callback) => globalThis.throws(() => callback({ size: 1 }, Symbol()));
globalThis.offer = (callback, size) => callback({ size });
globalThis.offerNull = (callback) => callback(null);
