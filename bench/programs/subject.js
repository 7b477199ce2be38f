// What subject.d.ts declares. It does next to nothing, so that only the crossing is timed.
globalThis.subject = {
  x: 1,
  label: "",
  item: { weight: 2 },
  maybeItem: { weight: 3 },
  numberOrText: 4,
  items: Array.from({ length: 100 }, (_, weight) => ({ weight })),
  numberSet: new Set(Array(100).keys()),
  samples: new Float32Array(1024).fill(5),
  add: (a, b) => a + b,
  weigh: (item) => item.weight,
  take(value) {
    this.x = typeof value === "number" ? value : value.length;
  },
  configure({ width, height, visible }) {
    this.x = visible ? width + height : 0;
  },
  repeat(times, callback) {
    for (let index = 0; index < times; index++) callback(index);
  },
  upload(samples) {
    this.x = samples.length + samples[0];
  },
};
