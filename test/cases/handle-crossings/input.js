let count = 0;

const { instantiate } = WebAssembly;
WebAssembly.instantiate = (code, imports) => {
  for (const functions of new Set(Object.values(imports))) {
    for (const [name, imported] of Object.entries(functions)) {
      if (typeof imported !== "function") continue;
      functions[name] = (...values) => (count++, imported(...values));
    }
  }
  return instantiate(code, imports);
};

globalThis.crossings = () => count;
globalThis.circle = () => ({ area: 3, radius: 1 });
globalThis.measure = (shape) => shape.area;
